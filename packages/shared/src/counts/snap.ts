import type { TimeRange } from '../time/range.ts';
import { downbeatsOf } from './build-grid.ts';
import { type CountGrid, countAt } from './grid.ts';
import { indexAtOrBefore, indexOfNearest } from './sorted-times.ts';

export const SNAP_UNITS = ['off', 'beats', 'bars', 'phrases'] as const;
export type SnapUnit = (typeof SNAP_UNITS)[number];

/** Where there are no counts, a time only goes to a stop that is this near. */
const REACH_SECONDS = 0.2;

/** Both leave a time as it is where the music has no counts. */
export interface Snapper {
  /** The nearest stop of those that are allowed. With none, the time itself. */
  nearest(seconds: number, allowed?: TimeRange): number;
  /** The next stop after or before a time, for a key. */
  beside(seconds: number, direction: 1 | -1): number | undefined;
}

/** The ends of `whole`, a song or a part, are stops too, so that all of it can still be reached. */
export function snapperOf(grid: CountGrid | undefined, unit: SnapUnit, whole: TimeRange): Snapper {
  const inside = (grid ? stopsOf(grid, unit) : []).filter(
    (seconds) => seconds > whole.startSeconds + REACH_SECONDS / 4 && seconds < whole.endSeconds - REACH_SECONDS / 4,
  );
  const stops = grid && unit !== 'off' ? [whole.startSeconds, ...inside, whole.endSeconds] : [];
  const isCounted = (seconds: number) => grid !== undefined && countAt(grid, seconds) !== undefined;
  return {
    nearest(seconds, { startSeconds, endSeconds } = whole) {
      const choices = stops.filter((stop) => stop >= startSeconds && stop <= endSeconds);
      const stop = choices[indexOfNearest(choices, seconds)] ?? seconds;
      return isCounted(seconds) || Math.abs(stop - seconds) <= REACH_SECONDS ? stop : seconds;
    },
    beside(seconds, direction) {
      const past = seconds + direction * 0.002;
      return isCounted(past) ? stops[indexAtOrBefore(stops, past) + (direction > 0 ? 1 : 0)] : undefined;
    },
  };
}

function stopsOf(grid: CountGrid, unit: SnapUnit): number[] {
  if (unit === 'phrases') return grid.beats.filter((_, index) => grid.counts[index] === 1);
  return unit === 'bars' ? downbeatsOf(grid) : grid.beats;
}
