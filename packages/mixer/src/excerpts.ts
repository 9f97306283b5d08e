import { readSync } from 'node:fs';
import type { Score } from '@runthrough/shared';

export interface FrameRange {
  firstFrame: number;
  frames: number;
}

/** A stretch of a sound, decoded into the file that the mixer reads: interleaved floats. */
export interface Excerpt extends FrameRange {
  soundId: string;
  channels: number;
  byteOffset: number;
}

export const SAMPLE_BYTES = Float32Array.BYTES_PER_ELEMENT;

/** What a score uses of each sound: in order, and with no overlaps. */
export function neededRangesOf({ music, cues }: Score, sampleRate: number): Map<string, FrameRange[]> {
  const needs = new Map<string, FrameRange[]>();
  for (const { soundId, ...passage } of [...music, ...cues].sort((a, b) => a.startSeconds - b.startSeconds)) {
    const ranges = needs.get(soundId) ?? [];
    needs.set(soundId, ranges);
    const [firstFrame, end] = [
      Math.round(passage.startSeconds * sampleRate),
      Math.round(passage.endSeconds * sampleRate),
    ];
    const last = ranges.at(-1);
    if (last && firstFrame <= last.firstFrame + last.frames) last.frames = Math.max(last.frames, end - last.firstFrame);
    else ranges.push({ firstFrame, frames: end - firstFrame });
  }
  return needs;
}

/** Gives a sound as two channels. Mono is on both, and what no excerpt holds is silence. */
export type ReadSound = (soundId: string, range: FrameRange) => Stereo;
export type Stereo = [Float32Array<ArrayBuffer>, Float32Array<ArrayBuffer>];

export function excerptReader(file: number, excerpts: Excerpt[]): ReadSound {
  return (soundId, { firstFrame, frames }) => {
    const [left, right] = [new Float32Array(frames), new Float32Array(frames)];
    const excerpt = excerpts.findLast((other) => other.soundId === soundId && other.firstFrame <= firstFrame);
    if (!excerpt) return [left, right];
    const { channels, byteOffset } = excerpt;
    const skipped = firstFrame - excerpt.firstFrame;
    const held = Math.max(0, Math.min(frames, excerpt.frames - skipped));
    const samples = new Float32Array(held * channels);
    readSync(file, samples, 0, samples.byteLength, byteOffset + skipped * channels * SAMPLE_BYTES);
    for (let frame = 0; frame < held; frame++) {
      left[frame] = samples[frame * channels] ?? 0;
      right[frame] = samples[frame * channels + channels - 1] ?? 0;
    }
    return [left, right];
  };
}
