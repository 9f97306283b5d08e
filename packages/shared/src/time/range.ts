import { clamp } from './clamp.ts';

/** A stretch of a track, in track time. */
export interface TimeRange {
  startSeconds: number;
  endSeconds: number;
}

export type RangeEdge = keyof TimeRange;

export const MIN_PART_SECONDS = 0.1;

/** How much music a part's clip carries before and after the part. */
export const MAX_LEAD_IN_SECONDS = 10;
export const MAX_RUN_OUT_SECONDS = 5;

/** Beyond the lead-in and run-out: room for a fade, and for the last frame, which WebKit may drop. */
export const CLIP_MARGIN_SECONDS = 0.25;

/** People see and type milliseconds, so times closer than half of one are the same time. */
export const TIME_TOLERANCE_SECONDS = 0.0005;

export function lengthOf(range: TimeRange): number {
  return range.endSeconds - range.startSeconds;
}

export function roundToMillisecond(seconds: number): number {
  return Math.round(seconds * 1000) / 1000;
}

export function isSameRange(a: TimeRange, b: TimeRange): boolean {
  return (
    Math.abs(a.startSeconds - b.startSeconds) <= TIME_TOLERANCE_SECONDS &&
    Math.abs(a.endSeconds - b.endSeconds) <= TIME_TOLERANCE_SECONDS
  );
}

/** The start belongs to a range, and the end to whatever follows it. */
export function containsMoment(range: TimeRange, seconds: number): boolean {
  return seconds >= range.startSeconds - TIME_TOLERANCE_SECONDS && seconds < range.endSeconds - TIME_TOLERANCE_SECONDS;
}

/** Its length is negative when the two do not meet. */
export function overlapOf(a: TimeRange, b: TimeRange): TimeRange {
  return { startSeconds: Math.max(a.startSeconds, b.startSeconds), endSeconds: Math.min(a.endSeconds, b.endSeconds) };
}

export function isLongEnoughForPart(range: TimeRange): boolean {
  return lengthOf(range) >= MIN_PART_SECONDS - 2 * TIME_TOLERANCE_SECONDS;
}

/** Where one edge may go: inside the track, and never across the other edge. */
export function edgeBounds(range: TimeRange, edge: RangeEdge, durationSeconds: number): [number, number] {
  return edge === 'startSeconds'
    ? [0, Math.max(0, roundToMillisecond(range.endSeconds - MIN_PART_SECONDS))]
    : [Math.min(durationSeconds, roundToMillisecond(range.startSeconds + MIN_PART_SECONDS)), durationSeconds];
}

export function moveEdge(range: TimeRange, edge: RangeEdge, toSeconds: number, durationSeconds: number): TimeRange {
  const [earliest, latest] = edgeBounds(range, edge, durationSeconds);
  return { ...range, [edge]: clamp(roundToMillisecond(toSeconds), earliest, latest) };
}

/** The two sides of a cut, or null when either would be too short for a part. */
export function splitRange(range: TimeRange, atSeconds: number): [TimeRange, TimeRange] | null {
  const cutSeconds = roundToMillisecond(atSeconds);
  const before = { startSeconds: range.startSeconds, endSeconds: cutSeconds };
  const after = { startSeconds: cutSeconds, endSeconds: range.endSeconds };
  return isLongEnoughForPart(before) && isLongEnoughForPart(after) ? [before, after] : null;
}
