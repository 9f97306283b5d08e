import { lengthOf } from '@runthrough/shared';
import type { Piece } from './pieces.ts';
import { onGrid } from './sample-grid.ts';

/** Long enough to take the click out of any cut, and too short to be heard as a fade. */
export const SEAM_SECONDS = 0.005;

/** How a piece is cut from its file. Times are seconds from the piece's own start. */
export interface Cut {
  /** Where in the file the piece starts. */
  offsetSeconds: number;
  seconds: number;
  fadeIn: [from: number, to: number];
  fadeOut: [from: number, to: number];
}

/**
 * Crossfades happen just before a seam: the new piece fades in on the music that leads up to it while the old one
 * fades out. So the first beat lands at full strength, and no pass is lengthened or shortened. The fades are linear,
 * so two pieces that follow each other in the song add up to exactly the song.
 */
export function cutOf(piece: Piece): Cut {
  const offsetSeconds = onGrid(piece.startSeconds - piece.file.startSeconds);
  const seconds = lengthOf(piece);
  // At the very start of a track nothing leads up to it, and the fade has to come after.
  const fadeInEnd = offsetSeconds >= SEAM_SECONDS ? 0 : Math.min(seconds, SEAM_SECONDS / 5);
  return {
    offsetSeconds,
    seconds,
    fadeIn: [fadeInEnd > 0 ? 0 : -SEAM_SECONDS, fadeInEnd],
    fadeOut: [Math.max(fadeInEnd, seconds - SEAM_SECONDS), seconds],
  };
}
