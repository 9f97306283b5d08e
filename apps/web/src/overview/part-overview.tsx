import { formatClock, formatTimes } from '@runthrough/shared';
import type { Move, MoveType, Part } from '@runthrough/shared/api';
import { memo, useState } from 'react';
import { markersWithin } from '../markers/markers-within.ts';
import { TypeBadge } from '../move-types/type-badge.tsx';
import { partColorStyle } from '../ui/part-color.ts';
import styles from './overview.module.css';

interface PartOverviewProps {
  part: Part;
  moveTypes: MoveType[];
  isHiding: boolean;
}

export const PartOverview = memo(function PartOverview({ part, moveTypes, isHiding }: PartOverviewProps) {
  const markers = markersWithin(part);
  return (
    <article aria-label={part.title} className={styles.part} style={partColorStyle(part.color)}>
      <header>
        <h2 dir="auto">{part.title}</h2>
        <span className={styles.time}>{formatTimes(part)}</span>
      </header>
      {part.moves.length === 0 && <p className={styles.none}>No moves yet</p>}
      <ol>
        {part.moves.map((move, index) => (
          <MoveLine
            key={move.id}
            move={move}
            number={index + 1}
            type={moveTypes.find(({ id }) => id === move.typeId)}
            isHiding={isHiding}
          />
        ))}
      </ol>
      {markers.length > 0 && (
        <p className={styles.markers}>
          Markers: {markers.map((marker) => `${formatTimes(marker)} ${marker.title}`).join(' · ')}
        </p>
      )}
    </article>
  );
});

function MoveLine({
  move,
  number,
  type,
  isHiding,
}: {
  move: Move;
  number: number;
  type: MoveType | undefined;
  isHiding: boolean;
}) {
  const [isUncovered, setIsUncovered] = useState(false);
  const isCovered = isHiding && !isUncovered;
  const content = (
    <>
      <span className={styles.number}>{number}</span>
      <span className={styles.words}>
        <span>
          <span dir="auto">{move.title}</span> <TypeBadge type={type} />
        </span>
        {move.notes && (
          <span dir="auto" className={styles.notes}>
            {move.notes}
          </span>
        )}
      </span>
      {move.atSeconds !== null && <span className={styles.time}>{formatClock(move.atSeconds)}</span>}
    </>
  );
  return (
    <li>
      {isHiding ? (
        <button
          type="button"
          className={styles.move}
          aria-label={isCovered ? `Show move ${number}` : undefined}
          data-covered={isCovered}
          onClick={() => setIsUncovered(!isUncovered)}
        >
          {content}
        </button>
      ) : (
        <div className={styles.move}>{content}</div>
      )}
    </li>
  );
}
