import { fileKeys, type RecordingRow, type Transaction } from '@runthrough/server';
import type { Routine, RoutineArchive } from '@runthrough/shared/api';
import { Refusal } from '../http/refusal.ts';
import type { RecordingOriginal } from '../recordings/copy-recording.ts';
import { recordingRowsIn, trimOf } from '../recordings/read-recordings.ts';
import type { Scope } from '../scope.ts';
import { archivedFileOf } from './archived-file.ts';

type ArchivedRecording = RoutineArchive['recordings'][number];

export type RecordingPlan = ArchivedRecording & { original: RecordingOriginal };

/** Those that the exporter can hear, each with its row. */
export async function describeRecordings(
  scope: Scope,
  { id, parts }: Routine,
): Promise<{ row: RecordingRow; archived: ArchivedRecording }[]> {
  const rows = await recordingRowsIn(scope, id);
  for (const { id, title } of rows) {
    if (await scope.files.has(fileKeys.original(id))) continue;
    throw new Refusal('not-ready', `The file of “${title}” is no longer on the server. Delete that recording first.`);
  }
  return rows.map((row, index) => {
    // A part or a move that is newer than `parts` is not in the archive, and leaves its recording to the routine.
    const part = parts.find(({ id, moves }) => id === row.partId || moves.some((move) => move.id === row.moveId));
    const archived = {
      ...archivedFileOf(row, 'recordings', index),
      partId: part?.id ?? null,
      moveIndex: part && row.moveId ? part.moves.findIndex((move) => move.id === row.moveId) : null,
      atSeconds: part ? row.atSeconds : null,
      isCue: part !== undefined && row.isCue,
      isPrivate: row.ownerId !== null,
      trim: trimOf(row),
    };
    return { row, archived };
  });
}

export async function createRecordingRows(
  tx: Transaction,
  { userId, ...home }: { userId: string; troupeId: string; routineId: string },
  parts: { archivedId: string; id: string; moves: { id: string }[] }[],
  recordings: RecordingPlan[],
): Promise<void> {
  // Recordings are listed by when they were made.
  const firstMs = Date.now() - recordings.length;
  const data = recordings.map(({ original, partId, moveIndex, atSeconds, isCue, isPrivate, trim }, index) => {
    const part = parts.find(({ archivedId }) => archivedId === partId);
    return {
      ...original,
      ...home,
      ...(moveIndex === null ? { partId: part?.id, atSeconds } : { moveId: part?.moves[moveIndex]?.id }),
      isCue,
      ownerId: isPrivate ? userId : null,
      trimStartSeconds: trim?.startSeconds,
      trimEndSeconds: trim?.endSeconds,
      createdAt: new Date(firstMs + index),
    };
  });
  if (data.length > 0) await tx.recording.createMany({ data });
}
