import { formatClock, formatTimes } from '@runthrough/shared';
import type { Assignment, Move, MoveType, Part } from '@runthrough/shared/api';
import { memo, useState } from 'react';
import { TypeBadge } from '../../moves/types/type-badge.tsx';
import { markersWithin } from '../../parts/markers/markers-within.ts';
import { assignmentsOf, namesOf } from '../../troupes/assignments/assignments.ts';
import { partColorStyle } from '../../ui/part-color.ts';
import styles from './overview.module.css';

interface PartOverviewProps {
  part: Part;
  moveTypes: MoveType[];
  assignments: Assignment[];
  isHiding: boolean;
}

export const PartOverview = memo(function PartOverview({ part, moveTypes, assignments, isHiding }: PartOverviewProps) {
  const dancersOf = (id: string) => namesOf(assignmentsOf(assignments, id), undefined);
  const markers = markersWithin(part);
  return (
    <article aria-label={part.title} className={styles.part} style={partColorStyle(part.color)}>
      <header>
        <h2 dir="auto">{part.title}</h2>
        <span className={styles.time}>{formatTimes(part)}</span>
      </header>
      {dancersOf(part.id) && (
        <p dir="auto" className={styles.none}>
          {dancersOf(part.id)}
        </p>
      )}
      {part.moves.length === 0 && <p className={styles.none}>No moves yet</p>}
      <ol>
        {part.moves.map((move, index) => (
          <MoveLine
            key={move.id}
            move={move}
            number={index + 1}
            dancers={dancersOf(move.id)}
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

interface MoveLineProps {
  move: Move;
  number: number;
  type: MoveType | undefined;
  dancers: string;
  isHiding: boolean;
}

function MoveLine({ move, number, type, dancers, isHiding }: MoveLineProps) {
  const [isUncovered, setIsUncovered] = useState(false);
  const isCovered = isHiding && !isUncovered;
  const content = (
    <>
      <span className={styles.number}>{number}</span>
      <span className={styles.words}>
        <span>
          <span dir="auto">{move.title}</span> <TypeBadge type={type} />{' '}
          {dancers && <span className={styles.notes}>{dancers}</span>}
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
