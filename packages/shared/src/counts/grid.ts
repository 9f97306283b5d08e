// Reading a song's counts.
import { roundToMillisecond, type TimeRange } from '../time/range.ts';
import type { PhraseLength } from './corrections.ts';
import { LONGEST_COUNT_SECONDS } from './detection.ts';
import { indexAtOrBefore, indexOfNearest } from './sorted-times.ts';

export interface CountGrid {
  beats: number[];
  /** For each beat, its number in its phrase, from 1. */
  counts: number[];
  countsPerPhrase: PhraseLength;
}

export interface Count extends TimeRange {
  count: number;
}

/** A part that was cut by hand may begin this long after its first beat, and still has it. */
export const CUT_SLACK_SECONDS = 0.06;

/** The last count before a break, or of the song, is as long as the one before it. */
function countNumbered({ beats, counts }: CountGrid, index: number): Count | undefined {
  const [before, startSeconds, after] = [beats[index - 1], beats[index], beats[index + 1]];
  if (startSeconds === undefined) return undefined;
  const lengths = [(after ?? Number.NaN) - startSeconds, startSeconds - (before ?? Number.NaN)];
  const length = lengths.find((seconds) => seconds <= LONGEST_COUNT_SECONDS) ?? 0.5;
  return { startSeconds, endSeconds: roundToMillisecond(startSeconds + length), count: counts[index] ?? 1 };
}

/** The count that is under way. There is none before the first, or in a break. */
export function countAt(grid: CountGrid, seconds: number): Count | undefined {
  const count = countNumbered(grid, indexAtOrBefore(grid.beats, seconds));
  return count && seconds < count.endSeconds ? count : undefined;
}

/** Those that begin in a range. */
export function countsIn(grid: CountGrid, { startSeconds, endSeconds }: TimeRange): Count[] {
  const first = indexAtOrBefore(grid.beats, startSeconds - CUT_SLACK_SECONDS) + 1;
  const length = indexAtOrBefore(grid.beats, endSeconds - CUT_SLACK_SECONDS) + 1 - first;
  return Array.from({ length }, (_, index) => countNumbered(grid, first + index) as Count);
}

/** Only the beats that lie in one of the ranges, which are in order. */
export function gridWithin({ beats, counts, countsPerPhrase }: CountGrid, ranges: TimeRange[]): CountGrid {
  const spans = ranges.map(
    ({ startSeconds, endSeconds }) =>
      [indexAtOrBefore(beats, startSeconds - 1e-6) + 1, indexAtOrBefore(beats, endSeconds) + 1] as const,
  );
  const kept = (values: number[]) => spans.flatMap((span) => values.slice(...span));
  return { beats: kept(beats), counts: kept(counts), countsPerPhrase };
}

/** The nearest count, with the length of the four from there on. Undefined when no beat is near. */
export function pulseAt(grid: CountGrid, seconds: number): (Count & { lengthSeconds: number }) | undefined {
  const index = indexOfNearest(grid.beats, seconds);
  const nearest = countNumbered(grid, index);
  if (!nearest || Math.abs(nearest.startSeconds - seconds) > LONGEST_COUNT_SECONDS) return undefined;
  const coming = [0, 1, 2, 3].flatMap((step) => countNumbered(grid, index + step) ?? []);
  const total = coming.reduce((sum, count) => sum + count.endSeconds - count.startSeconds, 0);
  return { ...nearest, lengthSeconds: roundToMillisecond(total / coming.length) };
}
