import type { MoveTypeRow, Transaction } from '@runthrough/server';
import { STARTER_SETS, type StarterSetName, searchTextOf } from '@runthrough/shared';
import { Color, type MoveType, type MoveTypeChanges, type NewMoveType } from '@runthrough/shared/api';
import { authorize, moveTypeFor } from '../access/access.ts';
import { freshChanges } from '../http/fresh-changes.ts';
import { Refusal } from '../http/refusal.ts';
import type { Scope } from '../scope.ts';
import { editTroupe } from '../troupes/edit-troupe.ts';

const MAX_MOVE_TYPES = 200;

function presentMoveType({ id, troupeId, name, abbreviation, color }: MoveTypeRow): MoveType {
  return { id, troupeId, name, abbreviation, color: Color.parse(color) };
}

/** The caller has checked access. */
export async function moveTypesOf(db: Transaction, troupeId: string): Promise<MoveType[]> {
  const where = { troupeId, deletedAt: null };
  return (await db.moveType.findMany({ where, orderBy: { position: 'asc' } })).map(presentMoveType);
}

/** The caller holds the troupe's lock. */
async function insertMoveType(tx: Transaction, troupeId: string, fields: NewMoveType): Promise<MoveType> {
  await assertRoomForType(tx, troupeId);
  const { name, abbreviation, color } = fields;
  return presentMoveType(await tx.moveType.create({ data: { troupeId, name, abbreviation, color } }));
}

/** The troupe's type for each of these: one that is the same in every way, or else a new one. */
export async function matchMoveTypes(tx: Transaction, troupeId: string, types: (NewMoveType & { id: string })[]) {
  const existing = await moveTypesOf(tx, troupeId);
  const ids = new Map<string, string>();
  for (const type of types) {
    const twin = existing.find(
      ({ name, abbreviation, color }) =>
        name === type.name && abbreviation === type.abbreviation && color === type.color,
    );
    ids.set(type.id, (twin ?? (await insertMoveType(tx, troupeId, type))).id);
  }
  return ids;
}

export async function createMoveType(scope: Scope, troupeId: string, fields: NewMoveType): Promise<MoveType> {
  await authorize(scope, troupeId, 'edit', 'troupe');
  return editTypes(scope, troupeId, (tx) => insertMoveType(tx, troupeId, fields));
}

/** Names that the troupe already has are left out. Returns all its types. */
export async function addStarterSet(scope: Scope, troupeId: string, set: StarterSetName): Promise<MoveType[]> {
  await authorize(scope, troupeId, 'edit', 'troupe');
  return editTypes(scope, troupeId, async (tx) => {
    const taken = (await moveTypesOf(tx, troupeId)).map(({ name }) => searchTextOf(name));
    for (const type of STARTER_SETS[set]) {
      if (!taken.includes(searchTextOf(type.name))) await insertMoveType(tx, troupeId, type);
    }
    return moveTypesOf(tx, troupeId);
  });
}

export async function changeMoveType(scope: Scope, id: string, changes: MoveTypeChanges): Promise<MoveType> {
  const { troupeId } = await moveTypeFor(scope, id, 'edit');
  return editTypes(scope, troupeId, async (tx) => {
    const data = freshChanges(await tx.moveType.findUniqueOrThrow({ where: { id } }), changes);
    return presentMoveType(await tx.moveType.update({ where: { id }, data }));
  });
}

export async function trashMoveType(scope: Scope, id: string): Promise<void> {
  const { troupeId } = await moveTypeFor(scope, id, 'edit');
  await editTypes(scope, troupeId, async (tx) => {
    await lockRoutines(tx, troupeId);
    const moves = await tx.move.updateManyAndReturn({
      where: { typeId: id },
      data: { typeId: null },
      select: { id: true },
    });
    const data = { deletedAt: new Date(), formerMoveIds: moves.map((move) => move.id) };
    await tx.moveType.updateMany({ where: { id, deletedAt: null }, data });
  });
}

/** Its moves get it back, unless they have been given another type since. */
export async function restoreMoveType(scope: Scope, id: string): Promise<MoveType> {
  const { troupeId, deletedAt } = await moveTypeFor(scope, id, 'restore');
  return editTypes(scope, troupeId, async (tx) => {
    if (deletedAt) await assertRoomForType(tx, troupeId);
    await lockRoutines(tx, troupeId);
    const { formerMoveIds } = await tx.moveType.findUniqueOrThrow({ where: { id } });
    const untyped = { id: { in: formerMoveIds }, typeId: null, part: { routine: { troupeId } } };
    await tx.move.updateMany({ where: untyped, data: { typeId: id } });
    return presentMoveType(await tx.moveType.update({ where: { id }, data: { deletedAt: null, formerMoveIds: [] } }));
  });
}

/** Every open routine of the troupe shows its types, so all are told. */
async function editTypes<Result>(scope: Scope, troupeId: string, change: (tx: Transaction) => Promise<Result>) {
  const result = await editTroupe(scope, troupeId, change);
  await scope.events.publish(troupeId);
  return result;
}

/** Waits for edits that are under way, one of which may be giving a move this very type. */
async function lockRoutines(tx: Transaction, troupeId: string): Promise<void> {
  await tx.$executeRaw`SELECT 1 FROM "Routine" WHERE "troupeId" = ${troupeId}::uuid FOR NO KEY UPDATE`;
}

async function assertRoomForType(tx: Transaction, troupeId: string): Promise<void> {
  if ((await tx.moveType.count({ where: { troupeId, deletedAt: null } })) < MAX_MOVE_TYPES) return;
  throw new Refusal('limit-reached', `There can be at most ${MAX_MOVE_TYPES} move types. Delete one first.`);
}
