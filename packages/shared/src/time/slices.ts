import type { TimeRange } from './range.ts';

/**
 * 147 AAC frames at 44.1 kHz, and 160 at 48 kHz. A file that begins on a multiple of this begins on a whole frame
 * and on a whole sample at either rate, so neighbouring slices line up exactly even after resampling.
 */
const GRID_SECONDS = 1024 / 300;

/** Audio too long to hold decoded is fetched in slices of this length. */
export const SLICE_SECONDS = 8 * GRID_SECONDS;

/** Each slice's file reaches at least this far into its neighbours, to give room for crossfades. */
export const SLICE_OVERLAP_SECONDS = 1;

export function sliceIndexAt(seconds: number): number {
  return Math.floor(seconds / SLICE_SECONDS + 1e-9);
}

/** The stretch of the track that a slice's file holds, as far as the track goes. */
export function sliceFileRange(index: number): TimeRange {
  return {
    startSeconds: Math.max(0, index * SLICE_SECONDS - GRID_SECONDS),
    endSeconds: (index + 1) * SLICE_SECONDS + SLICE_OVERLAP_SECONDS,
  };
}
