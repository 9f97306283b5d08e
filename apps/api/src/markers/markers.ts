import type { Transaction } from '@runthrough/server';
import type { Marker, MarkerChanges, NewMarker } from '@runthrough/shared/api';
import { markerFor, partFor } from '../access/access.ts';
import { noteChanges } from '../changes/note-changes.ts';
import { freshChanges } from '../http/fresh-changes.ts';
import { Refusal } from '../http/refusal.ts';
import { assertWithinSong } from '../parts/part-rules.ts';
import { editInRoutine, editRoutine } from '../routines/edit-routine.ts';
import type { Scope } from '../scope.ts';
import { presentMarker } from './present-marker.ts';

export const MAX_MARKERS_PER_PART = 200;

export async function createMarker(scope: Scope, partId: string, fields: NewMarker): Promise<Marker> {
  const { routineId } = await partFor(scope, partId, 'edit');
  const marker = await editRoutine(scope, routineId, async (tx) => {
    await assertRoomForMarker(tx, partId);
    await assertValidTimes(tx, partId, fields);
    const created = await tx.marker.create({ data: { ...fields, partId } });
    await noteChanges(tx, scope, routineId, [created.id]);
    return created;
  });
  return presentMarker(marker);
}

export async function changeMarker(scope: Scope, id: string, changes: MarkerChanges): Promise<Marker> {
  const { routine } = await markerFor(scope, id, 'edit');
  const changed = await editInRoutine(scope, routine.id, id, async (tx) => {
    const marker = await tx.marker.findUniqueOrThrow({ where: { id } });
    const data = freshChanges(marker, changes);
    await assertValidTimes(tx, marker.partId, { ...marker, ...data });
    return tx.marker.update({ where: { id }, data });
  });
  return presentMarker(changed);
}

export async function trashMarker(scope: Scope, id: string): Promise<void> {
  const { routine } = await markerFor(scope, id, 'edit');
  await editInRoutine(scope, routine.id, id, (tx) =>
    tx.marker.update({ where: { id }, data: { deletedAt: new Date() } }),
  );
}

export async function restoreMarker(scope: Scope, id: string): Promise<Marker> {
  const { routine, partId, deletedAt } = await markerFor(scope, id, 'restore');
  const marker = await editInRoutine(scope, routine.id, id, async (tx) => {
    if (deletedAt) await assertRoomForMarker(tx, partId);
    return tx.marker.update({ where: { id }, data: { deletedAt: null } });
  });
  return presentMarker(marker);
}

/** Like a pin, a marker may lie outside its part: trimming leaves it at its place in the song. */
async function assertValidTimes(tx: Transaction, partId: string, { startSeconds, endSeconds = null }: NewMarker) {
  if (endSeconds !== null && endSeconds <= startSeconds) {
    throw new Refusal('invalid', 'A marker must end after it starts. Leave the end out to mark a point.');
  }
  await assertWithinSong(tx, partId, endSeconds ?? startSeconds, 'marker');
}

async function assertRoomForMarker(tx: Transaction, partId: string): Promise<void> {
  if ((await tx.marker.count({ where: { partId, deletedAt: null } })) < MAX_MARKERS_PER_PART) return;
  throw new Refusal('limit-reached', `A part can have at most ${MAX_MARKERS_PER_PART} markers. Delete one first.`);
}
