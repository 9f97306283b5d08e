import { createReadStream } from 'node:fs';
import { type Excerpt, SAMPLE_BYTES } from '@runthrough/mixer';
import { pipeInput, runTool } from '@runthrough/server';
import { evenGainsOf, type Loudness, type Score } from '@runthrough/shared';
import { loudnessIn, loudnessOutput } from '../audio/loudness.ts';
import { timeLimitSeconds } from '../audio/time-limit.ts';
import type { JobContext } from '../job-handler.ts';

/** One gain for each song, so that a quiet intro stays quieter than its chorus. */
export async function evenedOut(
  context: JobContext,
  score: Score,
  { path, excerpts, sampleRate }: { path: string; excerpts: Excerpt[]; sampleRate: number },
): Promise<Score> {
  const songIds = [...new Set(score.music.map(({ soundId }) => soundId))];
  const loudnesses = [];
  for (const id of songIds) {
    const ofSong = excerpts.filter(({ soundId }) => soundId === id);
    loudnesses.push(await measure(context, path, ofSong, sampleRate));
  }
  const gains = evenGainsOf(loudnesses);
  return {
    ...score,
    music: score.music.map((music) => ({ ...music, gain: gains[songIds.indexOf(music.soundId)] ?? 1 })),
  };
}

/** The excerpts of one sound lie one after another. */
async function measure(
  { config, signal }: JobContext,
  path: string,
  excerpts: Excerpt[],
  sampleRate: number,
): Promise<Loudness | null> {
  const frames = excerpts.reduce((sum, excerpt) => sum + excerpt.frames, 0);
  if (!excerpts[0] || frames === 0) return null;
  const { channels, byteOffset: start } = excerpts[0];
  const { log } = await runTool({
    tool: config.ffmpegPath,
    args: [...pipeInput({ encoding: 'f32le', sampleRate, channels }), ...loudnessOutput('0:a:0')],
    input: createReadStream(path, { start, end: start + frames * channels * SAMPLE_BYTES - 1 }),
    timeoutSeconds: timeLimitSeconds(frames / sampleRate),
    signal,
  });
  return loudnessIn(log);
}
