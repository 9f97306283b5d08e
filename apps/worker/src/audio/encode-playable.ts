import { runTool } from '@runthrough/server';
import type { JobContext } from '../job-handler.ts';
import { encodeArguments, playbackFormat } from './aac.ts';
import { decodeOriginal, type Sound } from './decode-original.ts';
import { loudnessIn } from './loudness.ts';
import { timeLimitSeconds } from './time-limit.ts';
import { wholeFrames } from './whole-frames.ts';

/** Writes the playable copy of a sound, and returns its loudness as a row holds it. `onSamples` hears it go by. */
export async function encodePlayable(
  context: JobContext,
  sound: Sound & { durationSeconds: number },
  path: string,
  onSamples?: (interleaved: Float32Array, fraction: number) => Promise<void>,
) {
  const format = playbackFormat(sound);
  const frameBytes = format.channels * Float32Array.BYTES_PER_ELEMENT;
  const totalBytes = sound.durationSeconds * format.sampleRate * frameBytes;

  let log = '';
  async function* decoded() {
    log = yield* decodeOriginal(context, sound, format, { logsLoudness: true });
  }

  async function* samples() {
    let bytes = 0;
    for await (const frames of wholeFrames(decoded(), frameBytes)) {
      yield new Uint8Array(frames);
      bytes += frames.byteLength;
      await onSamples?.(new Float32Array(frames), Math.min(1, bytes / totalBytes));
    }
  }

  await runTool({
    tool: context.config.ffmpegPath,
    args: encodeArguments(format, path),
    input: samples(),
    timeoutSeconds: timeLimitSeconds(sound.durationSeconds),
    signal: context.signal,
  });
  return loudnessIn(log) ?? { integratedLufs: null, peakDbfs: null };
}
