import { UnusableMedia } from '@runthrough/server';
import type { Track, UploadQuery } from '@runthrough/shared/api';
import type { FastifyRequest } from 'fastify';
import { routineFor } from '../access/access.ts';
import { announcedBytes } from '../http/receive-file.ts';
import { assertWithinQuota } from '../originals/quota.ts';
import { receiveUpload } from '../uploads/uploads.ts';
import { addTrack } from './add-track.ts';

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
  return receiveUpload(request, reception, (file) => addTrack(scope, { id: routineId, troupeId }, file));
}
