import { writeFile } from 'node:fs/promises';
import { type PcmFormat, ToolRefusal, UnusableMedia } from '@runthrough/server';
import type { JobContext } from '../job-handler.ts';
import { decodeOriginal, type Sound } from './decode-original.ts';
import { PeaksEncoder } from './peaks.ts';

/** Returns the length of the sound, counted from its samples. */
export async function writePeaks(
  context: JobContext,
  sound: Sound,
  path: string,
  onProgress?: (seconds: number) => Promise<void>,
): Promise<number> {
  const { limits } = context.config;
  const format: PcmFormat = { encoding: 's16le', sampleRate: sound.sampleRate, channels: Math.min(sound.channels, 2) };
  const peaks = new PeaksEncoder(format);
  // Lowering the limit must not break a track that was accepted before.
  const longestSeconds = Math.max(limits.audioSeconds, sound.durationSeconds ?? 0);

  const points: Uint8Array[] = [];
  try {
    for await (const chunk of decodeOriginal(context, sound, format)) {
      points.push(peaks.push(chunk));
      if (peaks.seconds > longestSeconds) throw new UnusableMedia('too-long', limits);
      await onProgress?.(peaks.seconds);
    }
    if (peaks.seconds === 0) throw new UnusableMedia('damaged', limits);
    points.push(peaks.finish());
    // Three hours make some 8 MB.
    await writeFile(path, Buffer.concat([peaks.header(), ...points]));
    return peaks.seconds;
  } catch (error) {
    const isUndecodable = error instanceof ToolRefusal && peaks.seconds === 0 && /Invalid data found/.test(error.log);
    throw isUndecodable ? new UnusableMedia('damaged', limits) : error;
  }
}
