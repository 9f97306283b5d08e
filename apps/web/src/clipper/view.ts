import { clamp, lengthOf, type TimeRange } from '@runthrough/shared';

/** Peaks have some 170 points a second, so there is nothing more to see closer in. */
const NARROWEST_SECONDS = 1;

/** Slides a view without resizing it, as far as the song allows. */
export function viewFrom(startSeconds: number, spanSeconds: number, durationSeconds: number): TimeRange {
  const span = clamp(spanSeconds, Math.min(NARROWEST_SECONDS, durationSeconds), durationSeconds);
  const start = clamp(startSeconds, 0, durationSeconds - span);
  return { startSeconds: start, endSeconds: start + span };
}

/** A factor above 1 zooms in. The moment at `anchorFraction` across the view stays where it is. */
export function zoomed(view: TimeRange, factor: number, anchorFraction: number, durationSeconds: number): TimeRange {
  const span = lengthOf(viewFrom(0, lengthOf(view) / factor, durationSeconds));
  return viewFrom(view.startSeconds + anchorFraction * (lengthOf(view) - span), span, durationSeconds);
}

export function centredOn(view: TimeRange, seconds: number, durationSeconds: number): TimeRange {
  return viewFrom(seconds - lengthOf(view) / 2, lengthOf(view), durationSeconds);
}

export function isInView(view: TimeRange, seconds: number): boolean {
  return seconds >= view.startSeconds - 1e-4 && seconds <= view.endSeconds + 1e-4;
}

/** Shows a range with a little room on either side, for fingers. */
export function framing(range: TimeRange, durationSeconds: number): TimeRange {
  return centredOn(
    viewFrom(0, 1.3 * lengthOf(range), durationSeconds),
    range.startSeconds + lengthOf(range) / 2,
    durationSeconds,
  );
}

const RULER_STEPS_SECONDS = [0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 1200, 1800, 3600];
const RULER_LABEL_PIXELS = 64;

/** Round times, far enough apart for their labels. */
export function rulerMarks(view: TimeRange, width: number): { times: number[]; decimals: number } {
  const leastSeconds = (lengthOf(view) * RULER_LABEL_PIXELS) / Math.max(1, width);
  const step = RULER_STEPS_SECONDS.find((seconds) => seconds >= leastSeconds) ?? leastSeconds;
  const first = Math.ceil(view.startSeconds / step);
  // A label needs room to its right.
  const last = Math.floor((view.endSeconds - 0.7 * leastSeconds) / step);
  const times = Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => (first + index) * step);
  return { times, decimals: step < 1 ? 1 : 0 };
}
