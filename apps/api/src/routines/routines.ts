import type { RoutineRow } from '@runthrough/server';
import { searchTextOf } from '@runthrough/shared';
import type { NewRoutine, Routine, RoutineChanges } from '@runthrough/shared/api';
import { routineFor } from '../access/access.ts';
import { may } from '../access/policy.ts';
import { assignmentsIn } from '../assignments/assignments.ts';
import { noteChanges } from '../changes/note-changes.ts';
import { commentCountsIn } from '../comments/comments.ts';
import { privateNotesIn } from '../comments/private-notes.ts';
import { assertFolderIsIn, troupeOfDestination } from '../folders/destination.ts';
import { freshChanges } from '../http/fresh-changes.ts';
import { moveTypesOf } from '../move-types/move-types.ts';
import { presentPart, WITH_CONTENTS } from '../parts/present-part.ts';
import { readPersonalPlayer } from '../player/settings.ts';
import { progressIn } from '../progress/progress.ts';
import { presentRecording, recordingRowsIn } from '../recordings/read-recordings.ts';
import type { Scope } from '../scope.ts';
import { presentTrack } from '../tracks/present-track.ts';
import { editTroupe } from '../troupes/edit-troupe.ts';
import { videosIn } from '../videos/read-videos.ts';
import { editRoutine } from './edit-routine.ts';

export function routineFields({ id, troupeId, folderId, title, subtitle, isDraft, updatedAt }: RoutineRow) {
  return { id, troupeId, folderId, title, subtitle, isDraft, updatedAt: updatedAt.toISOString() };
}

export async function readRoutine(scope: Scope, id: string): Promise<Routine> {
  const routine = await routineFor(scope, id, 'view');
  const { db, user } = scope;
  const where = { routineId: id, deletedAt: null };
  // Parts are read first, so that the track of each is sure to be among the tracks.
  const parts = await db.part.findMany({ where, orderBy: { position: 'asc' }, include: WITH_CONTENTS });
  const tracks = await db.track.findMany({ where, orderBy: { createdAt: 'asc' } });
  const [videos, recordings, moveTypes, assignments, commentCounts, player, progress, privateNotes] = await Promise.all(
    [
      videosIn(scope, routine, routine.role, parts),
      recordingRowsIn(scope, id),
      moveTypesOf(db, routine.troupeId),
      assignmentsIn(db, id),
      commentCountsIn(db, routine),
      readPersonalPlayer(scope, id),
      progressIn(db, id, [user.id]),
      privateNotesIn(scope, id),
    ],
  );
  return {
    ...routineFields(routine),
    ...{ videos, moveTypes, assignments, commentCounts, player, privateNotes },
    canEdit: may(routine.role, 'edit'),
    tracks: tracks.map((track) => presentTrack(track)),
    parts: parts.map((part) => presentPart(part)),
    recordings: recordings.map((recording) => presentRecording(recording, routine.role)),
    progress: progress.get(user.id) ?? [],
  };
}

export async function createRoutine(scope: Scope, fields: NewRoutine): Promise<Routine> {
  const { title, subtitle = '', folderId } = fields;
  const troupeId = await troupeOfDestination(scope, fields);
  const { id } = await editTroupe(scope, troupeId, async (tx) => {
    await assertFolderIsIn(tx, troupeId, folderId);
    return tx.routine.create({
      data: { troupeId, folderId, title, subtitle, searchText: searchTextOf(title, subtitle) },
    });
  });
  return readRoutine(scope, id);
}

export async function changeRoutine(scope: Scope, id: string, changes: RoutineChanges): Promise<Routine> {
  const { troupeId } = await routineFor(scope, id, 'edit');
  await editTroupe(scope, troupeId, async (tx) => {
    const routine = await tx.routine.findUniqueOrThrow({ where: { id, troupeId } });
    const { title = routine.title, subtitle = routine.subtitle, folderId, isDraft } = freshChanges(routine, changes);
    await assertFolderIsIn(tx, troupeId, folderId);
    const searchText = searchTextOf(title, subtitle);
    await tx.routine.update({
      where: { id },
      data: { title, subtitle, searchText, folderId, isDraft, updatedAt: new Date() },
    });
    const isReleased = routine.isDraft && isDraft === false;
    if (isReleased || title !== routine.title || subtitle !== routine.subtitle) await noteChanges(tx, scope, id, [id]);
  });
  await scope.events.publish(id);
  return readRoutine(scope, id);
}

export async function trashRoutine(scope: Scope, id: string): Promise<void> {
  await routineFor(scope, id, 'edit');
  await editRoutine(scope, id, (tx) => tx.routine.update({ where: { id }, data: { deletedAt: new Date() } }));
}

/** A routine whose folder is in the trash comes back at the top of the library. */
export async function restoreRoutine(scope: Scope, id: string): Promise<Routine> {
  const { troupeId } = await routineFor(scope, id, 'restore');
  await editTroupe(scope, troupeId, async (tx) => {
    await tx.routine.updateMany({ where: { id, folder: { deletedAt: { not: null } } }, data: { folderId: null } });
    await tx.routine.update({ where: { id }, data: { deletedAt: null, trashedWithId: null } });
  });
  await scope.events.publish(id);
  return readRoutine(scope, id);
}
