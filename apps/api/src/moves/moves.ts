import type { Config, RoutineRow, Transaction } from '@runthrough/server';
import { formatExactClock } from '@runthrough/shared';
import type { Move, MoveChanges, NewMove } from '@runthrough/shared/api';
import { moveFor, partFor } from '../access/access.ts';
import { notFound, Refusal } from '../http/refusal.ts';
import { editRoutine } from '../routines/edit-routine.ts';
import type { Scope } from '../scope.ts';
import { presentMove } from './present-move.ts';

export async function createMove(scope: Scope, partId: string, fields: NewMove): Promise<Move> {
  const { routine } = await partFor(scope, partId, 'edit');
  await assertValid(scope, routine, partId, fields);
  const move = await editRoutine(scope, routine.id, async (tx) => {
    await assertRoomForMove(tx, partId, scope.config);
    const { _max } = await tx.move.aggregate({ where: { partId }, _max: { position: true } });
    return tx.move.create({ data: { ...fields, partId, position: (_max.position ?? -1) + 1 } });
  });
  return presentMove(move);
}

export async function changeMove(scope: Scope, id: string, changes: MoveChanges): Promise<Move> {
  const { routine, partId } = await moveFor(scope, id, 'edit');
  await assertValid(scope, routine, partId, changes);
  return presentMove(await editRoutine(scope, routine.id, (tx) => tx.move.update({ where: { id }, data: changes })));
}

export async function trashMove(scope: Scope, id: string): Promise<void> {
  const { routine } = await moveFor(scope, id, 'edit');
  await editRoutine(scope, routine.id, (tx) => tx.move.update({ where: { id }, data: { deletedAt: new Date() } }));
}

export async function restoreMove(scope: Scope, id: string): Promise<Move> {
  const { routine, partId, deletedAt } = await moveFor(scope, id, 'restore');
  const move = await editRoutine(scope, routine.id, async (tx) => {
    if (deletedAt) await assertRoomForMove(tx, partId, scope.config);
    return tx.move.update({ where: { id }, data: { deletedAt: null } });
  });
  return presentMove(move);
}

async function assertValid({ db, config }: Scope, { troupeId }: RoutineRow, partId: string, fields: MoveChanges) {
  const { notes = '', typeId, atSeconds } = fields;
  const { noteCharacters } = config.limits;
  if ([...notes].length > noteCharacters) {
    const limit = `${noteCharacters.toLocaleString('en')} characters (MAX_NOTE_CHARACTERS)`;
    throw new Refusal('invalid', `A note can be at most ${limit}. Shorten it, or spread it over two moves.`);
  }
  if (typeId && !(await db.moveType.findUnique({ where: { id: typeId, troupeId } }))) throw notFound('move type');
  if (atSeconds) {
    const { durationSeconds } = await db.track.findFirstOrThrow({ where: { parts: { some: { id: partId } } } });
    if (durationSeconds !== null && atSeconds > durationSeconds) {
      throw new Refusal(
        'invalid',
        `The move must lie within the song, which ends at ${formatExactClock(durationSeconds)}.`,
      );
    }
  }
}

async function assertRoomForMove(tx: Transaction, partId: string, { limits }: Config): Promise<void> {
  if ((await tx.move.count({ where: { partId, deletedAt: null } })) < limits.movesPerPart) return;
  const limit = `${limits.movesPerPart.toLocaleString('en')} moves (MAX_MOVES_PER_PART)`;
  throw new Refusal('limit-reached', `A part can have at most ${limit}. Split it in two.`);
}
