import type { Part } from '@runthrough/shared/api';
import { AddMove } from './add-move.tsx';
import { MoveRow } from './move-row.tsx';

export function MoveList({ part, canEdit }: { part: Part; canEdit: boolean }) {
  return (
    <>
      {part.moves.length > 0 && (
        <ol aria-label={`Moves of ${part.title}`}>
          {part.moves.map((move, index) => (
            <MoveRow key={move.id} routineId={part.routineId} move={move} number={index + 1} canEdit={canEdit} />
          ))}
        </ol>
      )}
      {canEdit && <AddMove part={part} />}
    </>
  );
}
