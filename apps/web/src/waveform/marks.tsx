import { clamp, formatTimes, type TimeRange } from '@runthrough/shared';
import type { Marker } from '@runthrough/shared/api';
import type { CSSProperties } from 'react';
import { fractionAt } from './geometry.ts';
import styles from './marks.module.css';

export type Mark = Pick<Marker, 'id' | 'title' | 'startSeconds' | 'endSeconds'>;

/** Sets `--at` and `--to`, by which a style sheet places a thing along a straight shape or around a round one. */
export function alongStyle(view: TimeRange, startSeconds: number, endSeconds = startSeconds): CSSProperties {
  const along = (seconds: number) => clamp(fractionAt(view, seconds), 0, 1);
  return { '--at': along(startSeconds), '--to': along(endSeconds) } as CSSProperties;
}

interface MarksProps {
  marks: Mark[];
  view: TimeRange;
  /** Makes each a button. Fingers are left to the slider around them, which can tell a tap from a drag. */
  onJump?(seconds: number): void;
}

/** Points and regions over a waveform of any shape. */
export function Marks({ marks, view, onJump }: MarksProps) {
  return marks.map((mark) => (
    <span
      key={mark.id}
      className={styles.mark}
      data-region={mark.endSeconds !== null}
      style={alongStyle(view, mark.startSeconds, mark.endSeconds ?? undefined)}
    >
      <span className={styles.pole} />
      {onJump && (
        <button
          type="button"
          className={styles.target}
          aria-label={`Go to ${mark.title}, ${formatTimes(timesIn(view, mark))}`}
          data-jumps-to={Math.max(view.startSeconds, mark.startSeconds)}
          // A click that no pointer made.
          onClick={({ detail }) => detail === 0 && onJump(Math.max(view.startSeconds, mark.startSeconds))}
        />
      )}
    </span>
  ));
}

function timesIn(view: TimeRange, { startSeconds, endSeconds }: Mark) {
  const within = (seconds: number) => clamp(seconds, view.startSeconds, view.endSeconds) - view.startSeconds;
  return { startSeconds: within(startSeconds), endSeconds: endSeconds === null ? null : within(endSeconds) };
}
