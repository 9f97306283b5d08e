import { lengthOf, type MusicStep, SEAM_SECONDS } from '@runthrough/shared';
import type { Piece } from './pieces.ts';
import { onGrid, toFrames } from './sample-grid.ts';

/** How a piece is cut from its file. Times are seconds from the piece's own start. */
export interface Cut {
  /** Where in the file the piece starts. */
  offsetSeconds: number;
  seconds: number;
  gain: number;
  fadeIn: [from: number, to: number];
  fadeOut: [from: number, to: number];
}

/**
 * Crossfades happen just before a seam: the new piece fades in on the music that leads up to it while the old one
 * fades out. So the first beat lands at full strength, and no pass is lengthened or shortened. The fades are linear,
 * so two pieces that follow each other in the song add up to exactly the song.
 */
export function cutOf(piece: Piece, { range, splices }: Pick<MusicStep, 'range' | 'splices'>, gain = 1): Cut {
  const inFile = (trackSeconds: number) => (trackSeconds * 100) / piece.file.speedPercent;
  const offsetSeconds = onGrid(inFile(piece.startSeconds - piece.file.startSeconds));
  const seconds = inFile(lengthOf(piece));

  let fadeIn: Cut['fadeIn'] = [-SEAM_SECONDS, 0];
  // At the very start of a track nothing leads up to it, and the fade has to come after.
  if (offsetSeconds < SEAM_SECONDS) fadeIn = [0, splices.start ? 0 : Math.min(seconds, SEAM_SECONDS / 5)];
  const fadeOutSeconds = splices.end && piece.endSeconds === range.endSeconds ? 0 : SEAM_SECONDS;
  return { offsetSeconds, seconds, gain, fadeIn, fadeOut: [Math.max(fadeIn[1], seconds - fadeOutSeconds), seconds] };
}

/** A copy of a cut's samples with its fades worked in. It begins where the fade-in does. */
export function fadedCopy(
  buffer: AudioBuffer,
  { offsetSeconds, gain, fadeIn, fadeOut }: Cut,
): Float32Array<ArrayBuffer>[] {
  const frames = toFrames(fadeOut[1]) - toFrames(fadeIn[0]);
  const [inFrames, outFrames] = [toFrames(fadeIn[1] - fadeIn[0]), toFrames(fadeOut[1] - fadeOut[0])];
  const first = toFrames(offsetSeconds + fadeIn[0]);
  return Array.from({ length: buffer.numberOfChannels }, (_, channel) => {
    const samples = new Float32Array(frames);
    if (first < buffer.length) buffer.copyFromChannel(samples, channel, first);
    const scale = (frame: number, factor: number) => {
      samples[frame] = (samples[frame] ?? 0) * factor;
    };
    if (gain !== 1) for (let frame = 0; frame < frames; frame++) scale(frame, gain);
    for (let frame = 0; frame < inFrames; frame++) scale(frame, frame / inFrames);
    for (let left = 1; left <= outFrames; left++) scale(frames - left, left / outFrames);
    return samples;
  });
}
