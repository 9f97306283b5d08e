import {
  CLIP_MARGIN_SECONDS,
  lengthOf,
  MAX_LEAD_IN_SECONDS,
  MAX_RUN_OUT_SECONDS,
  overlapOf,
  type TimeRange,
} from './range.ts';

/** What it takes to play these parts of one track with any lead-in and run-out: in order, and with no overlaps. */
export function audibleRangesOf(parts: TimeRange[], durationSeconds: number): TimeRange[] {
  const ranges: TimeRange[] = [];
  for (const part of parts.toSorted((a, b) => a.startSeconds - b.startSeconds)) {
    const startSeconds = Math.max(0, part.startSeconds - MAX_LEAD_IN_SECONDS - CLIP_MARGIN_SECONDS);
    const endSeconds = Math.min(durationSeconds, part.endSeconds + MAX_RUN_OUT_SECONDS + CLIP_MARGIN_SECONDS);
    const last = ranges.at(-1);
    if (last && startSeconds <= last.endSeconds) last.endSeconds = Math.max(last.endSeconds, endSeconds);
    else if (startSeconds < endSeconds) ranges.push({ startSeconds, endSeconds });
  }
  return ranges;
}

/** The stretches of `range` that none of `audible` covers. Those are in order, and have no overlaps. */
export function gapsIn(range: TimeRange, audible: TimeRange[]): TimeRange[] {
  const starts = [...audible.map((other) => other.startSeconds), Number.POSITIVE_INFINITY];
  return starts
    .map((endSeconds, index) => overlapOf(range, { startSeconds: audible[index - 1]?.endSeconds ?? 0, endSeconds }))
    .filter((gap) => lengthOf(gap) > 0);
}
