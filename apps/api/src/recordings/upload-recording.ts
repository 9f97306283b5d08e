import { type Transaction, UnusableMedia } from '@runthrough/server';
import type { LibraryRecordingQuery, Recording, RoutineRecordingQuery } from '@runthrough/shared/api';
import type { FastifyRequest } from 'fastify';
import { authorize, folderFor, moveFor, partFor, routineFor } from '../access/access.ts';
import { may } from '../access/policy.ts';
import { assertFolderIsIn } from '../folders/destination.ts';
import { announcedBytes } from '../http/receive-file.ts';
import { notFound, Refusal } from '../http/refusal.ts';
import { withNewOriginals } from '../originals/new-originals.ts';
import { assertWithinQuota } from '../originals/quota.ts';
import { lockRoutine } from '../routines/edit-routine.ts';
import { receiveUpload } from '../uploads/uploads.ts';
import { readRecording } from './read-recordings.ts';
import { assertRoomForRecording, assertValidCue, trimFields } from './recording-rules.ts';

/** Where a recording belongs, as its row says it. */
interface Home {
  troupeId: string;
  routineId: string | null;
  folderId?: string | null;
  partId?: string | null;
  moveId?: string | null;
  ownerId?: string | null;
  atSeconds?: number | null;
  isCue?: boolean;
}

export async function uploadToRoutine(request: FastifyRequest, routineId: string, query: RoutineRecordingQuery) {
  const { scope } = request;
  const { troupeId, role } = await routineFor(scope, routineId, 'view');
  const { partId = null, moveId = null, atSeconds = null } = query;
  if (partId && (await partFor(scope, partId, 'view')).routineId !== routineId) throw notFound('part');
  if (moveId && (await moveFor(scope, moveId, 'view')).routine.id !== routineId) throw notFound('move');
  if (partId && moveId) throw new Refusal('invalid', 'A recording belongs to a part or to a move, not to both.');
  const ownerId = query.isPrivate === 'true' || !may(role, 'edit') ? scope.user.id : null;
  const home = { troupeId, routineId, partId, moveId, ownerId, atSeconds, isCue: query.isCue === 'true' };
  await assertValidCue(scope.db, home, home);

  const recording = await receive(request, home, query, async (tx) => {
    await lockRoutine(tx, routineId);
    await assertRoomForRecording(tx, routineId);
    // It may have gone to another troupe while the bytes were arriving.
    if (!(await tx.routine.findUnique({ where: { id: routineId, troupeId } }))) throw notFound('routine');
  });
  await scope.events.publish(routineId);
  return recording;
}

export async function uploadToLibrary(request: FastifyRequest, troupeId: string, query: LibraryRecordingQuery) {
  const { scope } = request;
  const { folderId = null } = query;
  await authorize(scope, troupeId, 'edit', 'troupe');
  if (folderId) await folderFor(scope, folderId, 'edit');
  return receive(request, { troupeId, routineId: null, folderId }, query, (tx) =>
    assertFolderIsIn(tx, troupeId, folderId),
  );
}

async function receive(
  request: FastifyRequest,
  home: Home,
  { resumableId, title, trimStartSeconds, trimEndSeconds }: LibraryRecordingQuery,
  assertHomeIsThere: (tx: Transaction) => Promise<void>,
): Promise<Recording> {
  const { scope } = request;
  const { db, config } = scope;
  const isTrimmed = (trimStartSeconds ?? trimEndSeconds) !== undefined;
  const range = { startSeconds: trimStartSeconds ?? 0, endSeconds: trimEndSeconds ?? config.limits.audioSeconds };
  const trim = trimFields(isTrimmed ? range : null, null);
  await assertWithinQuota(db, config, home.troupeId, announcedBytes(request));

  const tooLarge = new UnusableMedia('too-large', config.limits);
  const { id } = await receiveUpload(request, { resumableId, maxBytes: config.limits.audioBytes, tooLarge }, (file) =>
    withNewOriginals(scope, home.troupeId, async (originals) => {
      const original = await originals.storeRecording(file);
      const data = { ...original, ...home, ...trim, title: title ?? original.title };
      // A phone that never got the reply sends its take again.
      const same = { ...home, ...trim, sha256: original.sha256, title: data.title, deletedAt: null };
      const twin = await db.recording.findFirst({ where: same });
      return (
        twin ??
        originals.commit(async (tx) => {
          await assertHomeIsThere(tx);
          return tx.recording.create({ data });
        })
      );
    }),
  );
  return readRecording(scope, id);
}
