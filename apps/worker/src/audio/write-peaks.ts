import { open } from 'node:fs/promises';
import { type PcmFormat, ToolRefusal, UnusableMedia } from '@runthrough/server';
import type { JobContext } from '../job-handler.ts';
import { decodeOriginal, type Sound } from './decode-original.ts';
import { PEAKS_HEADER_BYTES, PeaksEncoder } from './peaks.ts';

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

  const file = await open(path, 'w');
  try {
    await file.writeFile(Buffer.alloc(PEAKS_HEADER_BYTES));
    for await (const chunk of decodeOriginal(context, sound, format)) {
      await file.writeFile(peaks.push(chunk));
      if (peaks.seconds > longestSeconds) throw new UnusableMedia('too-long', limits);
      await onProgress?.(peaks.seconds);
    }
    if (peaks.seconds === 0) throw new UnusableMedia('damaged', limits);
    await file.writeFile(peaks.finish());
    await file.write(peaks.header(), 0, PEAKS_HEADER_BYTES, 0);
    return peaks.seconds;
  } catch (error) {
    const isUndecodable = error instanceof ToolRefusal && peaks.seconds === 0 && /Invalid data found/.test(error.log);
    throw isUndecodable ? new UnusableMedia('damaged', limits) : error;
  } finally {
    await file.close();
  }
}
