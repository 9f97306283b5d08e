import type { Move, MovePosition, NewMove, Part, Routine } from '@runthrough/shared/api';
import { api } from '../api/request.ts';
import {
  applyToRoutine,
  cachedRoutine,
  changeAhead,
  insertedBefore,
  refreshRoutine,
  withChanges,
  withItem,
  withoutItem,
  withPartChanged,
} from '../routines/routine-query.ts';
import { plural } from '../ui/plural.ts';
import { offerUndo } from '../ui/toasts.tsx';

export async function createMoves({ routineId, id }: Pick<Part, 'routineId' | 'id'>, moves: NewMove[]): Promise<void> {
  const { items } = await api.post<{ items: Move[] }>(`/parts/${id}/moves/batch`, { moves });
  applyToRoutine(
    routineId,
    inPart(id, (known) => items.reduce((all, move) => withItem(all, move), known)),
  );
  if (items.length < 2) return;
  offerUndo(`Added ${plural(items.length, 'move')}.`, async () => {
    const left = cachedRoutine(routineId)?.parts.flatMap((part) => part.moves.map((move) => move.id)) ?? [];
    for (const move of items) if (left.includes(move.id)) await api.delete(`/moves/${move.id}`);
    await refreshRoutine(routineId);
  });
}

/** For what is chosen rather than typed. */
export function changeMove(
  routineId: string,
  move: Move,
  changes: Pick<NewMove, 'typeId' | 'atSeconds'>,
): Promise<void> {
  const change = inPart(move.partId, (moves) => withChanges(moves, move.id, changes));
  return changeAhead(routineId, change, () => api.patch(`/moves/${move.id}`, changes));
}

export async function duplicateMove(routineId: string, move: Move): Promise<void> {
  const copy = await api.post<Move>(`/moves/${move.id}/duplicate`);
  const withCopy = (moves: Move[]) => withItem(moves, copy, moves.findIndex(({ id }) => id === move.id) + 1);
  applyToRoutine(routineId, inPart(copy.partId, withCopy));
}

/** A move that goes to another part leaves the screen, and may lose its pin, so that can be undone. */
export async function positionMove(routineId: string, move: Move, position: MovePosition): Promise<void> {
  if (position.beforeMoveId === move.id) return;
  const parts = cachedRoutine(routineId)?.parts ?? [];
  const [from, to] = [move.partId, position.partId].map((partId) => parts.find(({ id }) => id === partId));
  const beforeMoveId = from?.moves[from.moves.findIndex(({ id }) => id === move.id) + 1]?.id ?? null;
  await place(routineId, move, position);
  if (from === to) return;
  const isUnpinned = move.atSeconds !== null && from?.trackId !== to?.trackId;
  offerUndo(`Moved “${move.title}” to “${to?.title}”${isUnpinned ? ', and unpinned it' : ''}.`, async () => {
    await place(routineId, move, { partId: move.partId, beforeMoveId });
    if (isUnpinned) await changeMove(routineId, move, { atSeconds: move.atSeconds });
  });
}

export async function deleteMove(routineId: string, move: Move): Promise<void> {
  await api.delete(`/moves/${move.id}`);
  applyToRoutine(
    routineId,
    inPart(move.partId, (moves) => withoutItem(moves, move)),
  );
  offerUndo(`Deleted “${move.title}”.`, () =>
    api.post(`/moves/${move.id}/restore`).then(() => refreshRoutine(routineId)),
  );
}

function place(routineId: string, move: Move, position: MovePosition): Promise<void> {
  const { partId, beforeMoveId } = position;
  const movesOf = ({ id, moves }: Part) =>
    id === partId ? insertedBefore(moves, { ...move, partId }, beforeMoveId) : withoutItem(moves, move);
  return changeAhead(
    routineId,
    (routine) => ({ ...routine, parts: routine.parts.map((part) => ({ ...part, moves: movesOf(part) })) }),
    () => api.put(`/moves/${move.id}/position`, position),
  );
}

function inPart(partId: string, change: (moves: Move[]) => Move[]): (routine: Routine) => Routine {
  return (routine) => withPartChanged(routine, partId, ({ moves }) => ({ moves: change(moves) }));
}
