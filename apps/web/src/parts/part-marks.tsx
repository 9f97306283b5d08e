import { containsMoment, lengthOf, overlapOf } from '@runthrough/shared';
import type { Part } from '@runthrough/shared/api';
import { markersWithin } from '../markers/markers-within.ts';
import { useSoundingMoveId } from '../player/current-move.ts';
import { percentAt, spanStyle } from '../waveform/geometry.ts';
import styles from './part-marks.module.css';

/** Of the part's length. Nearer than this, numbers would cover each other on a phone. */
const LEAST_GAP_FOR_NUMBERS = 0.05;

/** Lies over a part's waveform: markers along the top, and pinned moves along the bottom. The lists say the same in words. */
export function PartMarks({ part }: { part: Part }) {
  const soundingId = useSoundingMoveId(part);
  const pins = part.moves.flatMap(({ id, atSeconds }, index) =>
    atSeconds !== null && containsMoment(part, atSeconds) ? [{ id, atSeconds, number: index + 1 }] : [],
  );
  const times = pins.map((pin) => pin.atSeconds).sort((a, b) => a - b);
  const hasRoom = times.every(
    (seconds, index) => seconds - (times[index - 1] ?? -Infinity) >= LEAST_GAP_FOR_NUMBERS * lengthOf(part),
  );

  return (
    <div className={styles.marks} aria-hidden data-numbered={hasRoom}>
      {markersWithin(part).map(({ id, startSeconds, endSeconds }) => (
        <span
          key={id}
          className={styles.marker}
          data-region={endSeconds !== null}
          style={spanStyle(part, overlapOf(part, { startSeconds, endSeconds: endSeconds ?? startSeconds }))}
        />
      ))}
      {pins.map(({ id, atSeconds, number }) => (
        <span
          key={id}
          className={styles.pin}
          style={{ left: percentAt(part, atSeconds) }}
          data-pin={number}
          data-sounding={id === soundingId}
        />
      ))}
    </div>
  );
}
