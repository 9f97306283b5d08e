// A run is a stretch of beats with no break in it. Each is counted by itself.
import { LONGEST_COUNT_SECONDS } from './detection.ts';
import { indexOfNearest } from './sorted-times.ts';

export function runsOf(beats: number[]): number[][] {
  const starts = [...beats.keys()].filter(
    (index) => (beats[index] ?? 0) - (beats[index - 1] ?? Number.NEGATIVE_INFINITY) > LONGEST_COUNT_SECONDS,
  );
  return starts.map((start, index) => beats.slice(start, starts[index + 1]));
}

/** A time in a break belongs to the nearer run. */
export function indexOfRunAt(runs: number[][], seconds: number): number {
  const edges = runs.flatMap((run) => [run[0] ?? 0, run.at(-1) ?? 0]);
  return indexOfNearest(edges, seconds) >> 1;
}
