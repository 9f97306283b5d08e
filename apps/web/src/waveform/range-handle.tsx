import {
  clamp,
  formatExactClock,
  lengthOf,
  overlapOf,
  type RangeEdge,
  type Snapper,
  type TimeRange,
} from '@runthrough/shared';
import { type PointerEvent, type ReactNode, useRef } from 'react';
import { fractionAt, percentAt } from './geometry.ts';
import styles from './range-handle.module.css';
import { onSliderKey } from './slider-keys.ts';

interface RangeHandleProps {
  label: string;
  edge: RangeEdge;
  seconds: number;
  bounds: [earliest: number, latest: number];
  /** What the element that holds the handle shows, from edge to edge. */
  view: TimeRange;
  stepSeconds: number;
  snapper(): Snapper;
  onMove(seconds: number): void;
  children: ReactNode;
}

/** One end of a range on a waveform. The start's grip is at the top and the end's at the bottom, so both can be caught. */
export function RangeHandle({
  label,
  edge,
  seconds,
  bounds,
  view,
  stepSeconds,
  snapper,
  onMove,
  children,
}: RangeHandleProps) {
  // Moves are measured from where it was caught, so it does not jump to the finger.
  const caught = useRef({ clientX: 0, seconds: 0 });
  const fraction = fractionAt(view, seconds);

  function onPointerMove({ currentTarget: handle, pointerId, clientX }: PointerEvent) {
    if (!handle.hasPointerCapture(pointerId) || !handle.parentElement) return;
    const moved = ((clientX - caught.current.clientX) / handle.parentElement.clientWidth) * lengthOf(view);
    const [startSeconds, endSeconds] = bounds;
    const dragged = clamp(caught.current.seconds + moved, view.startSeconds, view.endSeconds);
    // A stop beyond the view would turn the page under the finger.
    onMove(snapper().nearest(dragged, overlapOf(view, { startSeconds, endSeconds })));
  }

  /** A plain arrow goes from stop to stop. With Shift or Alt it goes by time. */
  function step(steps: number) {
    const stop = steps === 1 || steps === -1 ? snapper().beside(seconds, steps) : undefined;
    onMove(clamp(stop ?? seconds + steps * stepSeconds, ...bounds));
  }

  return (
    <div
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-valuemin={bounds[0]}
      aria-valuemax={bounds[1]}
      aria-valuenow={seconds}
      aria-valuetext={formatExactClock(seconds)}
      className={styles.handle}
      data-edge={edge}
      data-out-of-view={fraction < -0.001 || fraction > 1.001}
      style={{ left: percentAt(view, clamp(seconds, view.startSeconds, view.endSeconds)) }}
      onFocus={({ target }) => target.matches(':focus-visible') && onMove(seconds)}
      onKeyDown={onSliderKey(step)}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        caught.current = { clientX: event.clientX, seconds };
      }}
      onPointerMove={onPointerMove}
    >
      <span className={styles.grip}>{children}</span>
    </div>
  );
}
