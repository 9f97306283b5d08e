import { fileInput, type PcmFormat, pipeInput } from '@runthrough/server';
import type { TimeRange } from '@runthrough/shared';

const FRAME_SAMPLES = 1024;

/** WebKit drops up to a frame at the end of a file. With this much silence after the music, it drops none of that. */
const TAIL_SAMPLES = 2 * FRAME_SAMPLES;

const M4A_OUTPUT = ['-map_metadata', '-1', '-movflags', '+faststart', '-f', 'ipod', '-y'];

/** What every phone decodes: 44.1 or 48 kHz, whichever is kin to the original's rate, in mono or stereo. */
export function playbackFormat(original: { sampleRate: number; channels: number }): PcmFormat {
  return {
    encoding: 'f32le',
    sampleRate: original.sampleRate % 11_025 === 0 ? 44_100 : 48_000,
    channels: Math.min(original.channels, 2),
  };
}

/** At these rates, noise substitution and intensity stereo cost a fifth of the time and bring the sound no nearer. */
export const AAC_ENCODER = ['-c:a', 'aac', '-aac_coder', 'fast', '-aac_pns', '0', '-aac_is', '0'];

/** Encodes raw samples from standard input. */
export function encodeArguments(format: PcmFormat, outputPath: string): string[] {
  return [
    ...pipeInput(format),
    ...['-map', '0:a:0', '-af', `apad=pad_len=${TAIL_SAMPLES}`],
    ...[...AAC_ENCODER, '-b:a', format.channels === 1 ? '112k' : '192k'],
    ...[...M4A_OUTPUT, `file:${outputPath}`],
  ];
}

/** The latest time, at or before this one, at which a frame begins. Frame 0 begins at track time 0. */
export function frameStartSeconds(seconds: number, sampleRate: number): number {
  return (frameAt(seconds, sampleRate) * FRAME_SAMPLES) / sampleRate;
}

function frameAt(seconds: number, sampleRate: number): number {
  return Math.floor(Math.round(seconds * sampleRate) / FRAME_SAMPLES);
}

/**
 * Copies a range out of an encoded track without encoding it again.
 *
 * A frame only decodes properly after the one before it, so that one is copied too, and stamped with a negative
 * time. The result is laid out like a fresh encode: an edit list skips the lead, and sound starts on the first
 * wanted sample.
 */
export function copyArguments(trackPath: string, range: TimeRange, sampleRate: number, outputPath: string): string[] {
  const firstFrame = frameAt(range.startSeconds, sampleRate);
  const frameCount = frameAt(range.endSeconds, sampleRate) + 1 - firstFrame;
  const leadSamples = Math.round(range.startSeconds * sampleRate) - (firstFrame - 1) * FRAME_SAMPLES;
  // Aiming at the middle of the frame keeps rounding from picking its neighbour.
  const seekSeconds = ((firstFrame - 0.5) * FRAME_SAMPLES) / sampleRate;
  return [
    ...(firstFrame > 0 ? ['-ss', seekSeconds.toFixed(6)] : []),
    ...fileInput(trackPath),
    ...['-map', '0:a:0', '-c:a', 'copy', '-frames:a', String(frameCount + 1)],
    ...['-bsf:a', `setts=ts=N*${FRAME_SAMPLES}-${leadSamples}`],
    ...[...M4A_OUTPUT, `file:${outputPath}`],
  ];
}
