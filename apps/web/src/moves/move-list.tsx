import { containsMoment } from '@runthrough/shared';
import type { MoveType, Part } from '@runthrough/shared/api';
import type { RefObject } from 'react';
import { useSoundingMoveId } from '../player/current-move.ts';
import { AddMove } from './add-move.tsx';
import { MoveRow } from './move-row.tsx';

interface MoveListProps {
  part: Part;
  moveTypes: MoveType[];
  canEdit: boolean;
  composerRef: RefObject<HTMLTextAreaElement | null>;
}

export function MoveList({ part, moveTypes, canEdit, composerRef }: MoveListProps) {
  const soundingId = useSoundingMoveId(part);
  return (
    <>
      {part.moves.length > 0 && (
        <ol aria-label={`Moves of ${part.title}`}>
          {part.moves.map((move, index) => (
            <MoveRow
              key={move.id}
              routineId={part.routineId}
              move={move}
              number={index + 1}
              type={moveTypes.find(({ id }) => id === move.typeId)}
              canEdit={canEdit}
              isSounding={move.id === soundingId}
              isPinOutside={move.atSeconds !== null && !containsMoment(part, move.atSeconds)}
            />
          ))}
        </ol>
      )}
      {canEdit && <AddMove part={part} moveTypes={moveTypes} titleRef={composerRef} />}
    </>
  );
}
