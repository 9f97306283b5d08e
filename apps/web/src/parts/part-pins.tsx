import { containsMoment, lengthOf } from '@runthrough/shared';
import type { Part } from '@runthrough/shared/api';
import { useSoundingMoveId } from '../player/current-move.ts';
import { alongStyle } from '../waveform/marks.tsx';
import styles from './part-pins.module.css';

/** Of the part's length. Nearer than this, numbers would cover each other on a phone. */
const LEAST_GAP_FOR_NUMBERS = 0.05;

/** Lies over a part's waveform: pinned moves along its bottom, or around its rim. The list says the same in words. */
export function PartPins({ part }: { part: Part }) {
  const soundingId = useSoundingMoveId(part);
  const pins = part.moves.flatMap(({ id, atSeconds }, index) =>
    atSeconds !== null && containsMoment(part, atSeconds) ? [{ id, atSeconds, number: index + 1 }] : [],
  );
  const times = pins.map((pin) => pin.atSeconds).sort((a, b) => a - b);
  const hasRoom = times.every(
    (seconds, index) => seconds - (times[index - 1] ?? -Infinity) >= LEAST_GAP_FOR_NUMBERS * lengthOf(part),
  );

  return (
    <div className={styles.pins} aria-hidden data-numbered={hasRoom}>
      {pins.map(({ id, atSeconds, number }) => (
        <span
          key={id}
          className={styles.pin}
          style={alongStyle(part, atSeconds)}
          data-pin={number}
          data-sounding={id === soundingId}
        />
      ))}
    </div>
  );
}
