import { type Config, runTool } from '@runthrough/server';
import { assertToolsRun } from '../serve/preflight.ts';
import { type Finding, problem } from './finding.ts';

/** By the option that lists them: what is needed, and what for. */
const NEEDS = {
  '-encoders': { aac: 'all audio', libx264: 'video', mjpeg: 'video', libmp3lame: 'a show mix as MP3' },
  '-decoders': { mp3: 'MP3 files', aac: 'M4A files', h264: 'most videos', hevc: 'videos from an iPhone' },
  '-filters': { ebur128: 'all audio', zscale: 'HDR video', tonemap: 'HDR video', yadif: 'interlaced video' },
  '-bsfs': { setts: 'all parts' },
};

export async function checkFfmpeg(config: Config): Promise<Finding> {
  const ask = async (option: string) =>
    (await runTool({ tool: config.ffmpegPath, args: [option], timeoutSeconds: 60 })).output;
  try {
    await assertToolsRun(config);
    const details = [];
    for (const [option, needs] of Object.entries(NEEDS)) {
      const list = await ask(option);
      for (const [name, use] of Object.entries(needs))
        if (!new RegExp(`^( \\S+ )?${name}(\\s|$)`, 'm').test(list)) details.push(`${name} (in ${option}), for ${use}`);
    }
    const version = /version (\S+)/.exec(await ask('-version'))?.[1];
    if (details.length > 0) return { topic: 'ffmpeg', verdict: 'problem', message: `${version} lacks:`, details };
    return { topic: 'ffmpeg', verdict: 'ok', message: `${version}, with every codec and filter that is needed` };
  } catch (error) {
    return problem('ffmpeg', error);
  }
}
