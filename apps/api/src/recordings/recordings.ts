import { queueRecording, type RecordingRow, type Services, type Transaction } from '@runthrough/server';
import type { Recording, RecordingChanges } from '@runthrough/shared/api';
import { recordingFor } from '../access/recording-access.ts';
import { assertFolderIsIn } from '../folders/destination.ts';
import { freshChanges } from '../http/fresh-changes.ts';
import { Refusal } from '../http/refusal.ts';
import type { Scope } from '../scope.ts';
import { editTroupe } from '../troupes/edit-troupe.ts';
import { readRecording } from './read-recordings.ts';
import { assertRoomForRecording, assertValidCue, trimFields } from './recording-rules.ts';

async function edit(scope: Scope, row: RecordingRow, change: (tx: Transaction) => Promise<unknown>): Promise<void> {
  await editTroupe(scope, row.troupeId, change);
  if (row.routineId) await scope.events.publish(row.routineId);
}

export async function changeRecording(scope: Scope, id: string, changes: RecordingChanges): Promise<Recording> {
  await edit(scope, await recordingFor(scope, id, 'change'), async (tx) => {
    const row = await tx.recording.findUniqueOrThrow({ where: { id } });
    const { trim, ...fields } = freshChanges(row, changes);
    await assertFolderIsIn(tx, row.troupeId, fields.folderId);
    if (fields.folderId && row.routineId)
      throw new Refusal('invalid', 'This recording belongs to a routine, and goes wherever that does.');
    await assertValidCue(tx, row, fields);
    const data = { ...fields, ...(trim !== undefined && trimFields(trim, row.durationSeconds)) };
    await tx.recording.update({ where: { id }, data });
  });
  return readRecording(scope, id);
}

export async function trashRecording(scope: Scope, id: string): Promise<void> {
  const row = await recordingFor(scope, id, 'change');
  await edit(scope, row, (tx) => tx.recording.update({ where: { id }, data: { deletedAt: new Date() } }));
}

/** One whose folder is in the trash comes back at the top of the library. */
export async function restoreRecording(scope: Scope, id: string): Promise<Recording> {
  const row = await recordingFor(scope, id, 'restore');
  await edit(scope, row, async (tx) => {
    if (row.routineId && row.deletedAt) await assertRoomForRecording(tx, row.routineId);
    const folderId = row.folder?.deletedAt ? null : row.folderId;
    await tx.recording.update({ where: { id }, data: { deletedAt: null, folderId } });
  });
  return readRecording(scope, id);
}

export async function retryRecording(scope: Scope, id: string): Promise<Recording> {
  const row = await recordingFor(scope, id, 'change');
  if (row.status === 'failed') await prepareAgain(scope, row);
  return readRecording(scope, id);
}

export async function prepareAgain({ db, queue, events }: Services, { id, routineId }: RecordingRow): Promise<void> {
  await db.recording.updateMany({ where: { id }, data: { status: 'processing', errorMessage: null } });
  await queueRecording(queue, id);
  if (routineId) await events.publish(routineId);
}
