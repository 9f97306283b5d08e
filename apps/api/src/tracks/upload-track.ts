import { UnusableMedia } from '@runthrough/server';
import type { Track, UploadQuery } from '@runthrough/shared/api';
import type { FastifyRequest } from 'fastify';
import { routineFor } from '../access/access.ts';
import { announcedBytes } from '../http/receive-file.ts';
import { touchRoutine } from '../routines/edit-routine.ts';
import { receiveUpload } from '../uploads/uploads.ts';
import { presentTrack } from './present-track.ts';
import { assertWithinQuota } from './quota.ts';
import { withNewOriginals } from './store-original.ts';

export async function uploadTrack(
  request: FastifyRequest,
  routineId: string,
  { uploadId, resumableId }: UploadQuery,
): Promise<Track> {
  const { scope } = request;
  const { limits } = scope.config;
  const { troupeId } = await routineFor(scope, routineId, 'edit');
  await assertWithinQuota(scope.db, scope.config, troupeId, announcedBytes(request));

  const report = scope.events.progressPublisher(routineId);
  const reception = {
    resumableId,
    maxBytes: limits.audioBytes,
    tooLarge: new UnusableMedia('too-large', limits),
    async onProgress(receivedBytes: number) {
      if (uploadId) await report({ type: 'upload-progress', uploadId, receivedBytes });
    },
  };
  const track = await receiveUpload(request, reception, (file) =>
    withNewOriginals(scope, troupeId, async (originals) => {
      const original = await originals.store(file);
      return originals.commit(async (tx) => {
        await touchRoutine(tx, routineId);
        return tx.track.create({ data: { ...original, routineId } });
      });
    }),
  );
  await scope.events.publish(routineId);
  return presentTrack(track);
}
