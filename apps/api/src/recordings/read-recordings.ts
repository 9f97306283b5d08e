import type { Prisma, RecordingRow } from '@runthrough/server';
import { MIN_PART_SECONDS, type TimeRange } from '@runthrough/shared';
import { type Page, type Recording, type RecordingPageQuery, RecordingRange, type Role } from '@runthrough/shared/api';
import { authorize, folderFor } from '../access/access.ts';
import { may } from '../access/policy.ts';
import { recordingFor, visibleRecordings, WITH_MOVE } from '../access/recording-access.ts';
import { pageByCount } from '../http/paging.ts';
import { processingState } from '../http/processing-state.ts';
import { loudnessOf } from '../media/loudness.ts';
import type { Scope } from '../scope.ts';

type Row = Prisma.RecordingGetPayload<{ include: typeof WITH_MOVE }>;

/** A trim may be given before the length is known. Null when it would keep everything, or nothing. */
export function trimOf({ trimStartSeconds, trimEndSeconds, durationSeconds }: RecordingRow): TimeRange | null {
  if (trimStartSeconds === null || trimEndSeconds === null) return null;
  const endSeconds = Math.min(trimEndSeconds, durationSeconds ?? trimEndSeconds);
  const keepsAll = trimStartSeconds === 0 && endSeconds === durationSeconds;
  const keepsNothing = endSeconds - trimStartSeconds < MIN_PART_SECONDS / 2;
  return keepsAll || keepsNothing ? null : { startSeconds: trimStartSeconds, endSeconds };
}

export function presentRecording(row: Row, role: Role): Recording {
  const { id, troupeId, routineId, folderId, moveId, title, durationSeconds, isCue } = row;
  const { partId, atSeconds } = row.move ?? row;
  const trim = trimOf(row);
  const urlOf = (rest: string) => (row.status === 'ready' ? `/api/v1/recordings/${id}/${rest}` : null);
  const version = trim ? `${trim.startSeconds}-${trim.endSeconds}` : 'none';
  return {
    ...{ id, troupeId, routineId, folderId, partId, moveId, title, durationSeconds, trim, atSeconds, isCue },
    ...processingState(row),
    isPrivate: row.ownerId !== null,
    canEdit: row.ownerId !== null || may(role, 'edit'),
    createdAt: row.createdAt.toISOString(),
    sizeBytes: Number(row.sizeBytes),
    speech: RecordingRange.array().parse(row.speech),
    loudness: loudnessOf(row),
    audioUrl: urlOf(`audio?trim=${version}`),
    wholeAudioUrl: urlOf('audio?stretch=whole'),
    cueUrl: isCue && atSeconds !== null ? urlOf(`audio?stretch=cue&trim=${version}`) : null,
    peaksUrl: urlOf('peaks'),
  };
}

export async function readRecording(scope: Scope, id: string): Promise<Recording> {
  const row = await recordingFor(scope, id, 'view');
  return presentRecording(row, row.role);
}

/** Oldest first. */
export function recordingRowsIn(scope: Scope, routineId: string): Promise<Row[]> {
  return scope.db.recording.findMany({
    where: { routineId, deletedAt: null, ...visibleRecordings(scope) },
    include: WITH_MOVE,
    orderBy: [{ createdAt: 'asc' }, { id: 'asc' }],
  });
}

/** Those that stand alone in a library or a folder, newest first. */
export async function listRecordings(
  scope: Scope,
  troupeId: string,
  { folderId, ...query }: RecordingPageQuery,
): Promise<Page<Recording>> {
  const role = await authorize(scope, troupeId, 'edit', 'troupe');
  if (folderId) await folderFor(scope, folderId, 'edit');
  const where = { troupeId, routineId: null, folderId: folderId ?? null, deletedAt: null };
  return pageByCount(query, async (take) => {
    const orderBy = [{ createdAt: 'desc' as const }, { id: 'desc' as const }];
    const rows = await scope.db.recording.findMany({ where, include: WITH_MOVE, orderBy, take });
    return rows.map((row) => presentRecording(row, role));
  });
}
