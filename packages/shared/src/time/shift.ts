import { clamp } from './clamp.ts';
import type { TimeRange } from './range.ts';

/** From one mix of a song to another, in which the same music comes `offsetSeconds` later. */
export interface Shift {
  offsetSeconds: number;
  /** The length of the new mix. What would fall outside it stops at its edge. */
  durationSeconds: number;
}

export function shiftSeconds(seconds: number, { offsetSeconds, durationSeconds }: Shift): number {
  // Rounded far below a sample, so that 0.1 + 0.2 is stored as 0.3.
  return clamp(Math.round((seconds + offsetSeconds) * 1e9) / 1e9, 0, durationSeconds);
}

export function shiftRange({ startSeconds, endSeconds }: TimeRange, shift: Shift): TimeRange {
  return { startSeconds: shiftSeconds(startSeconds, shift), endSeconds: shiftSeconds(endSeconds, shift) };
}
