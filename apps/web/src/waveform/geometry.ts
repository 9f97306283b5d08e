import { clamp, lengthOf, type TimeRange } from '@runthrough/shared';

/** 0 at the left edge of the view, and 1 at its right edge. */
export function fractionAt(view: TimeRange, seconds: number): number {
  return (seconds - view.startSeconds) / lengthOf(view);
}

export function secondsAt(view: TimeRange, fraction: number): number {
  return view.startSeconds + fraction * lengthOf(view);
}

export function percentAt(view: TimeRange, seconds: number): string {
  return `${100 * fractionAt(view, seconds)}%`;
}

/** Places an element over a range. It never reaches far past the view, where a deep zoom would make it enormous. */
export function spanStyle(view: TimeRange, range: TimeRange) {
  const near = (seconds: number) =>
    clamp(seconds, view.startSeconds - lengthOf(view), view.endSeconds + lengthOf(view));
  return {
    left: percentAt(view, near(range.startSeconds)),
    right: `calc(100% - ${percentAt(view, near(range.endSeconds))})`,
  };
}
