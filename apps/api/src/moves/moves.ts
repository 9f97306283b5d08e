import { searchTextOf } from '@runthrough/shared';
import type { Move, MoveChanges, NewMove } from '@runthrough/shared/api';
import { moveFor, partFor } from '../access/access.ts';
import { noteChanges } from '../changes/note-changes.ts';
import { freshChanges } from '../http/fresh-changes.ts';
import { Refusal } from '../http/refusal.ts';
import { editInRoutine, editRoutine } from '../routines/edit-routine.ts';
import type { Scope } from '../scope.ts';
import { freePosition, placeByTime, positionAfterLast } from './move-order.ts';
import { assertRoomForMoves, assertValidMoves } from './move-rules.ts';
import { presentMove } from './present-move.ts';

export function moveSearchText({ title, notes = '' }: Pick<NewMove, 'title' | 'notes'>): string {
  return searchTextOf(title, notes);
}

export async function createMoves(scope: Scope, partId: string, moves: NewMove[]): Promise<Move[]> {
  const { routine } = await partFor(scope, partId, 'edit');
  const rows = await editRoutine(scope, routine.id, async (tx) => {
    const chosenIds = moves.flatMap(({ id }) => id ?? []);
    const known = await tx.move.findMany({ where: { id: { in: chosenIds } }, include: { part: true } });
    if (known.some(({ part }) => part.routineId !== routine.id) || new Set(chosenIds).size < chosenIds.length) {
      throw new Refusal('duplicate', 'Another move has this id already.');
    }
    const fresh = moves.filter(({ id }) => !known.some((move) => move.id === id));
    await assertRoomForMoves(tx, scope.config, partId, fresh.length);
    await assertValidMoves(tx, scope.config, { troupeId: routine.troupeId, partId }, fresh);
    const first = await positionAfterLast(tx, partId);
    const data = fresh.map(({ place, ...move }, index) => ({
      ...move,
      partId,
      position: first + index,
      searchText: moveSearchText(move),
    }));
    const created = await tx.move.createManyAndReturn({ data });
    for (const move of created.filter(({ position }) => fresh[position - first]?.place === 'by-time')) {
      await placeByTime(tx, move);
    }
    await noteChanges(
      tx,
      scope,
      routine.id,
      created.map(({ id }) => id),
    );
    return [...known, ...created];
  });
  return rows.toSorted((a, b) => a.position - b.position).map(presentMove);
}

export async function changeMove(scope: Scope, id: string, changes: MoveChanges): Promise<Move> {
  const { routine } = await moveFor(scope, id, 'edit');
  const changed = await editInRoutine(scope, routine.id, id, async (tx) => {
    const move = await tx.move.findUniqueOrThrow({ where: { id } });
    const data = freshChanges(move, changes);
    await assertValidMoves(tx, scope.config, { troupeId: routine.troupeId, partId: move.partId }, [data]);
    return tx.move.update({ where: { id }, data: { ...data, searchText: moveSearchText({ ...move, ...data }) } });
  });
  return presentMove(changed);
}

export async function duplicateMove(scope: Scope, id: string): Promise<Move> {
  const { routine } = await moveFor(scope, id, 'edit');
  const copy = await editRoutine(scope, routine.id, async (tx) => {
    const { partId, position, title, notes, searchText, typeId } = await tx.move.findUniqueOrThrow({ where: { id } });
    await assertRoomForMoves(tx, scope.config, partId);
    const data = { partId, title, notes, searchText, typeId, position: await freePosition(tx, partId, position + 1) };
    const created = await tx.move.create({ data });
    await noteChanges(tx, scope, routine.id, [created.id]);
    return created;
  });
  return presentMove(copy);
}

export async function trashMove(scope: Scope, id: string): Promise<void> {
  const { routine } = await moveFor(scope, id, 'edit');
  await editInRoutine(scope, routine.id, id, (tx) =>
    tx.move.update({ where: { id }, data: { deletedAt: new Date() } }),
  );
}

export async function restoreMove(scope: Scope, id: string): Promise<Move> {
  const { routine, partId, deletedAt } = await moveFor(scope, id, 'restore');
  const move = await editInRoutine(scope, routine.id, id, async (tx) => {
    if (deletedAt) await assertRoomForMoves(tx, scope.config, partId);
    return tx.move.update({ where: { id }, data: { deletedAt: null } });
  });
  return presentMove(move);
}
