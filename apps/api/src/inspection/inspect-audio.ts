import { type Config, ToolRefusal, UnusableMedia } from '@runthrough/server';
import { type AudioSource, chooseAudio } from './choose-audio.ts';
import { contentOffsetOf } from './content-offset.ts';
import { plainAudioIn } from './plain-audio.ts';
import { type Probe, type ProbedFile, probe } from './probe.ts';
import { sniffNonMedia } from './sniff.ts';

/** Finds the sound in a file by its content alone, or throws `UnusableMedia`. It decodes next to nothing. */
export async function inspectAudio(config: Config, path: string): Promise<AudioSource & { contentOffset: number }> {
  const { limits } = config;
  const mistake = await sniffNonMedia(path);
  if (mistake) throw new UnusableMedia(mistake, limits);

  const plain = await plainAudioIn(path);
  if (plain && (plain.claimedSeconds ?? 0) <= limits.audioSeconds) return { ...plain, contentOffset: 0 };

  const file = { path, contentOffset: await contentOffsetOf(path) };
  const report = await probe(config, file).catch((error: unknown) => {
    if (!(error instanceof ToolRefusal)) throw error;
    throw new UnusableMedia(/moov atom not found|End of file/.test(error.log) ? 'damaged' : 'not-media', limits);
  });
  const choice = chooseAudio(report);
  if ('refusal' in choice) throw new UnusableMedia(choice.refusal, limits);
  if (await isSurelyLonger(config, file, report, limits.audioSeconds)) throw new UnusableMedia('too-long', limits);
  return { ...choice, contentOffset: file.contentOffset };
}

/** Headers lie both ways. A file that claims too much is looked at; one that claims too little, the worker catches. */
export async function isSurelyLonger(
  config: Config,
  file: ProbedFile,
  { format }: Probe,
  limitSeconds: number,
): Promise<boolean> {
  if ((format.duration ?? 0) <= limitSeconds) return false;
  const limitAtSeconds = (format.start_time ?? 0) + limitSeconds;
  try {
    const { packets } = await probe(config, file, limitAtSeconds + 1);
    return packets.some((packet) => (packet.pts_time ?? 0) > limitAtSeconds);
  } catch (error) {
    if (error instanceof ToolRefusal) return false;
    throw error;
  }
}
