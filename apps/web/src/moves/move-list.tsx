import { containsMoment } from '@runthrough/shared';
import type { PartDetailsProps } from '../parts/card-contents.ts';
import { useSoundingMoveId } from '../player/current-move.ts';
import { NO_CHANGES, recentChanges } from '../routines/changes/recent-changes.ts';
import { useCachedRoutine } from '../routines/use-routine.ts';
import { assignmentsOf, namesOf } from '../troupes/assignments/assignments.ts';
import { useCompany } from '../troupes/use-troupe.ts';
import { useStore } from '../ui/use-store.ts';
import { AddMove } from './add-move.tsx';
import { MoveRow } from './move-row.tsx';

export function MoveList({ part, moveTypes, canEdit, composerRef }: PartDetailsProps) {
  const soundingId = useSoundingMoveId(part);
  const facts = useCachedRoutine(part.routineId, ({ troupeId, assignments }) => ({
    troupeId,
    assignments: assignments.filter(({ partId }) => partId === part.id),
  }));
  const company = useCompany({ troupeId: facts?.troupeId ?? '' });
  const changes = useStore(recentChanges, (all) => all[part.routineId] ?? NO_CHANGES);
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
              canAssign={company?.isShared ?? false}
              dancers={namesOf(assignmentsOf(facts?.assignments ?? [], move.id), company?.userId)}
              news={changes.find(({ id }) => id === move.id)?.outcome}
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
