import type { RoutineRow } from '@runthrough/server';
import type { NewRoutine, Routine, RoutineChanges } from '@runthrough/shared/api';
import { authorize, may, routineFor } from '../access/access.ts';
import { personalTroupeId } from '../accounts/personal-troupe.ts';
import { presentPart, WITH_MOVES } from '../parts/present-part.ts';
import { readPersonalPlayer } from '../player/settings.ts';
import type { Scope } from '../scope.ts';
import { presentTrack } from '../tracks/present-track.ts';
import { editRoutine } from './edit-routine.ts';

export function routineFields({ id, troupeId, title, subtitle, updatedAt }: RoutineRow) {
  return { id, troupeId, title, subtitle, updatedAt: updatedAt.toISOString() };
}

export async function readRoutine(scope: Scope, id: string): Promise<Routine> {
  const routine = await routineFor(scope, id, 'view');
  const where = { routineId: id, deletedAt: null };
  // Parts are read first, so that the track of each is sure to be among the tracks.
  const parts = await scope.db.part.findMany({ where, orderBy: { position: 'asc' }, include: WITH_MOVES });
  const tracks = await scope.db.track.findMany({ where, orderBy: { createdAt: 'asc' } });
  return {
    ...routineFields(routine),
    canEdit: may(routine.role, 'edit'),
    tracks: tracks.map(presentTrack),
    parts: parts.map(presentPart),
    player: await readPersonalPlayer(scope, id),
  };
}

export async function createRoutine(scope: Scope, fields: NewRoutine): Promise<Routine> {
  const troupeId = fields.troupeId ?? (await personalTroupeId(scope.db, scope.user));
  await authorize(scope, troupeId, 'edit', 'troupe');
  const { id } = await scope.db.routine.create({ data: { ...fields, troupeId } });
  return readRoutine(scope, id);
}

export async function changeRoutine(scope: Scope, id: string, changes: RoutineChanges): Promise<Routine> {
  await routineFor(scope, id, 'edit');
  await editRoutine(scope, id, (tx) => tx.routine.update({ where: { id }, data: changes }));
  return readRoutine(scope, id);
}

export async function trashRoutine(scope: Scope, id: string): Promise<void> {
  await routineFor(scope, id, 'edit');
  await editRoutine(scope, id, (tx) => tx.routine.update({ where: { id }, data: { deletedAt: new Date() } }));
}

export async function restoreRoutine(scope: Scope, id: string): Promise<Routine> {
  await routineFor(scope, id, 'restore');
  await editRoutine(scope, id, (tx) => tx.routine.update({ where: { id }, data: { deletedAt: null } }));
  return readRoutine(scope, id);
}
