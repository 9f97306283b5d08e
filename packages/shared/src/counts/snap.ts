import type { TimeRange } from '../time/range.ts';
import { downbeatsOf } from './build-grid.ts';
import { type CountGrid, countAt } from './grid.ts';
import { indexAtOrBefore, indexOfNearest } from './sorted-times.ts';

export const SNAP_UNITS = ['off', 'beats', 'bars', 'phrases'] as const;
export type SnapUnit = (typeof SNAP_UNITS)[number];

/** Where there are no counts, a time only goes to a beat that is this near. */
const REACH_SECONDS = 0.2;

/** Both leave a time as it is where the music has no counts. */
export interface Snapper {
  /** The nearest stop. The ends of `bounds` are stops too, so all of it can still be reached. */
  nearest(seconds: number, bounds: TimeRange): number;
  /** The next stop after or before a time, for a key. */
  beside(seconds: number, direction: 1 | -1): number | undefined;
}

export function snapperOf(grid: CountGrid | undefined, unit: SnapUnit): Snapper {
  const stops = grid ? stopsOf(grid, unit) : [];
  const isCounted = (seconds: number) => grid !== undefined && countAt(grid, seconds) !== undefined;
  return {
    nearest(seconds, { startSeconds, endSeconds }) {
      const stop = stops[indexOfNearest(stops, seconds)];
      if (stop === undefined || (!isCounted(seconds) && Math.abs(stop - seconds) > REACH_SECONDS)) return seconds;
      const choices = [startSeconds, Math.min(endSeconds, Math.max(startSeconds, stop)), endSeconds];
      return choices[indexOfNearest(choices, seconds)] ?? seconds;
    },
    beside(seconds, direction) {
      const past = seconds + direction * 0.002;
      return isCounted(past) ? stops[indexAtOrBefore(stops, past) + (direction > 0 ? 1 : 0)] : undefined;
    },
  };
}

function stopsOf(grid: CountGrid, unit: SnapUnit): number[] {
  if (unit === 'phrases') return grid.beats.filter((_, index) => grid.counts[index] === 1);
  if (unit === 'bars') return downbeatsOf(grid);
  return unit === 'beats' ? grid.beats : [];
}
