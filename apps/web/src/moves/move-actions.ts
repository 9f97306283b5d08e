import type { Move, MoveChanges, NewMove, Part } from '@runthrough/shared/api';
import { api } from '../api/request.ts';
import { applyToRoutine, refreshRoutine, withItem, withoutItem } from '../routines/routine-query.ts';
import { offerUndo } from '../ui/toasts.tsx';

export async function createMove(part: Part, fields: NewMove): Promise<void> {
  const move = await api.post<Move>(`/parts/${part.id}/moves`, fields);
  applyToMoves(part.routineId, part.id, (moves) => withItem(moves, move));
}

export async function changeMove(routineId: string, move: Move, changes: MoveChanges): Promise<void> {
  await api.patch(`/moves/${move.id}`, changes);
  applyToMoves(routineId, move.partId, (moves) =>
    moves.map((other) => (other.id === move.id ? { ...other, ...changes } : other)),
  );
}

export async function deleteMove(routineId: string, move: Move): Promise<void> {
  await api.delete(`/moves/${move.id}`);
  applyToMoves(routineId, move.partId, (moves) => withoutItem(moves, move));
  offerUndo(`Deleted “${move.title}”.`, () =>
    api.post(`/moves/${move.id}/restore`).then(() => refreshRoutine(routineId)),
  );
}

function applyToMoves(routineId: string, partId: string, change: (moves: Move[]) => Move[]): void {
  applyToRoutine(routineId, (routine) => ({
    ...routine,
    parts: routine.parts.map((part) => (part.id === partId ? { ...part, moves: change(part.moves) } : part)),
  }));
}
