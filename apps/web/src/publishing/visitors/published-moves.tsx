import { containsMoment } from '@runthrough/shared';
import styles from '../../moves/move.module.css';
import { PinTime } from '../../moves/pin-time.tsx';
import { TypeBadge } from '../../moves/types/type-badge.tsx';
import type { PartDetailsProps } from '../../parts/card-contents.ts';
import { useSoundingMoveId } from '../../player/current-move.ts';
import { GrowingText } from '../../ui/growing-text.tsx';

const UNCHANGING = { readOnly: true, onChange() {} };

/** A part's moves as a visitor sees them, with none of what it takes to edit them. */
export function PublishedMoves({ part, moveTypes }: PartDetailsProps) {
  const soundingId = useSoundingMoveId(part);
  if (part.moves.length === 0) return null;
  return (
    <ol aria-label={`Moves of ${part.title}`}>
      {part.moves.map(({ id, title, notes, typeId, atSeconds }, index) => (
        <li key={id} className={styles.row} data-move={id} data-sounding={id === soundingId}>
          <span className={styles.number} aria-hidden>
            {index + 1}
          </span>
          <div className={styles.texts}>
            <div className={styles.line}>
              <GrowingText label={`Move ${index + 1}`} className={styles.title} value={title} {...UNCHANGING} />
              <span className={styles.tags}>
                <TypeBadge type={moveTypes.find((type) => type.id === typeId)} />
                {atSeconds !== null && <PinTime seconds={atSeconds} isOutside={!containsMoment(part, atSeconds)} />}
              </span>
            </div>
            {notes && (
              <GrowingText
                label={`Note for move ${index + 1}`}
                className={styles.notes}
                value={notes}
                {...UNCHANGING}
              />
            )}
          </div>
        </li>
      ))}
    </ol>
  );
}
