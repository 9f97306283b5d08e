import type { FileHandle } from 'node:fs/promises';
import { type Excerpt, type FrameRange, SAMPLE_BYTES } from '@runthrough/mixer';
import { decodeOriginal, type Sound } from '../audio/decode-original.ts';
import type { JobContext } from '../job-handler.ts';

/** Appends some ranges of a sound to a file. They come from the original, so a tape is only encoded once. */
export async function appendExcerpts(
  context: JobContext,
  file: FileHandle,
  sound: Sound,
  ranges: FrameRange[],
  sampleRate: number,
): Promise<Excerpt[]> {
  const channels = Math.min(sound.channels, 2);
  const frameBytes = channels * SAMPLE_BYTES;
  const spans = ranges.map(({ firstFrame, frames }) => ({
    from: firstFrame * frameBytes,
    to: (firstFrame + frames) * frameBytes,
  }));
  let byteOffset = (await file.stat()).size;

  let decodedBytes = 0;
  for await (const chunk of decodeOriginal(context, sound, { encoding: 'f32le', sampleRate, channels })) {
    for (const { from, to } of spans) {
      const wanted = chunk.subarray(Math.max(0, from - decodedBytes), Math.max(0, to - decodedBytes));
      if (wanted.length > 0) await file.appendFile(wanted);
    }
    decodedBytes += chunk.length;
    if (decodedBytes >= (spans.at(-1)?.to ?? 0)) break;
  }

  return spans.map(({ from, to }) => {
    // Resampling may leave a song a few frames shorter than its length says.
    const bytes = Math.max(0, Math.min(to, decodedBytes) - from);
    byteOffset += bytes;
    const frames = Math.floor(bytes / frameBytes);
    return { soundId: sound.id, channels, firstFrame: from / frameBytes, frames, byteOffset: byteOffset - bytes };
  });
}
