import { clamp, lengthOf, type TimeRange } from '@runthrough/shared';
import type { Peaks } from './peaks.ts';

export interface Bar {
  x: number;
  /** The track time at its middle. */
  seconds: number;
  /** From 0 to 1. */
  height: number;
}

export interface BarLayout {
  view: TimeRange;
  width: number;
  /** From one bar to the next, in pixels. */
  pitch: number;
  /** `view` fills the height with what is shown. `track` keeps heights steady while the view moves. */
  scale: 'view' | 'track';
}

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

/** Only the bars that are visible. */
export function layOutBars(peaks: Peaks, { view, width, pitch, scale }: BarLayout): Bar[] {
  const barSeconds = (lengthOf(view) * pitch) / width;
  // Bars of a moving view stand on a grid fixed to the track, so that they slide instead of flickering.
  const firstSeconds = scale === 'track' ? Math.floor(view.startSeconds / barSeconds) * barSeconds : view.startSeconds;
  const count = scale === 'track' ? Math.ceil(width / pitch) + 1 : Math.floor(width / pitch);

  const bars = Array.from({ length: count }, (_, index) => {
    const startSeconds = firstSeconds + index * barSeconds;
    const height = peaks.levelBetween(startSeconds, startSeconds + barSeconds);
    return { x: fractionAt(view, startSeconds) * width, seconds: startSeconds + barSeconds / 2, height };
  });
  const fullHeight = scale === 'track' ? peaks.highestLevel : Math.max(...bars.map((bar) => bar.height));
  return bars.map((bar) => ({ ...bar, height: fullHeight > 0 ? bar.height / fullHeight : 0 }));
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
