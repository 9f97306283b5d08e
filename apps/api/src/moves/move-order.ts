import type { MoveRow, Transaction } from '@runthrough/server';
import type { Move, MovePosition } from '@runthrough/shared/api';
import { moveFor } from '../access/access.ts';
import { notFound } from '../http/refusal.ts';
import { editInRoutine } from '../routines/edit-routine.ts';
import type { Scope } from '../scope.ts';
import { assertRoomForMoves } from './move-rules.ts';
import { presentMove } from './present-move.ts';

/** It names a neighbour rather than a whole order, so two people's reorders both take effect. */
export async function positionMove(scope: Scope, id: string, { partId, beforeMoveId }: MovePosition): Promise<Move> {
  const { routine } = await moveFor(scope, id, 'edit');
  const moved = await editInRoutine(scope, routine.id, id, async (tx) => {
    const move = await tx.move.findUniqueOrThrow({ where: { id }, include: { part: true } });
    const part = await tx.part.findUnique({ where: { id: partId, routineId: routine.id, deletedAt: null } });
    if (!part) throw notFound('part');

    if (partId !== move.partId) await assertRoomForMoves(tx, scope.config, partId);
    const atSeconds = part.trackId === move.part.trackId ? move.atSeconds : null;
    const next = beforeMoveId && (await tx.move.findUnique({ where: { id: beforeMoveId, partId } }));
    const position = next ? await freePosition(tx, partId, next.position) : await positionAfterLast(tx, partId);
    return tx.move.update({ where: { id }, data: { partId, position, atSeconds } });
  });
  return presentMove(moved);
}

/** Puts a new move before the first one that is pinned later. */
export async function placeByTime(tx: Transaction, { id, partId, atSeconds }: MoveRow): Promise<void> {
  if (atSeconds === null) return;
  const where = { partId, deletedAt: null, atSeconds: { gt: atSeconds } };
  const next = await tx.move.findFirst({ where, orderBy: { position: 'asc' } });
  if (next) await tx.move.update({ where: { id }, data: { position: await freePosition(tx, partId, next.position) } });
}

/** Moves in the trash keep their place in the order, so that they come back where they were. */
export async function freePosition(tx: Transaction, partId: string, position: number): Promise<number> {
  await tx.move.updateMany({ where: { partId, position: { gte: position } }, data: { position: { increment: 1 } } });
  return position;
}

export async function positionAfterLast(tx: Transaction, partId: string): Promise<number> {
  const { _max } = await tx.move.aggregate({ where: { partId }, _max: { position: true } });
  return (_max.position ?? -1) + 1;
}
