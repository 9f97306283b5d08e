import { UnusableMedia } from '@runthrough/server';
import type { Video, VideoUploadQuery } from '@runthrough/shared/api';
import type { FastifyRequest } from 'fastify';
import { partFor, videoFor } from '../access/access.ts';
import { may } from '../access/policy.ts';
import { noteChanges } from '../changes/note-changes.ts';
import { announcedBytes } from '../http/receive-file.ts';
import { notFound, Refusal } from '../http/refusal.ts';
import { withNewOriginals } from '../originals/new-originals.ts';
import { assertWithinQuota } from '../originals/quota.ts';
import { touchRoutine } from '../routines/edit-routine.ts';
import { receiveUpload } from '../uploads/uploads.ts';
import { readVideo } from './read-videos.ts';

export const MAX_VIDEOS_PER_ROUTINE = 1000;

/** A coach's video is a reference, and a dancer's is their take. A replacement is of the kind that it replaces. */
export async function uploadVideo(request: FastifyRequest, partId: string, query: VideoUploadQuery): Promise<Video> {
  const { scope } = request;
  const { limits } = scope.config;
  const { routine, role } = await partFor(scope, partId, 'view');
  const { id: routineId, troupeId } = routine;
  const old = query.replacesVideoId ? await videoFor(scope, query.replacesVideoId, 'change') : undefined;
  if (old && old.routineId !== routineId) throw notFound('video');
  if (old?.dancerId && old.dancerId !== scope.user.id)
    throw new Refusal('forbidden', 'Only its dancer can replace a take.');
  const dancerId = old ? old.dancerId : may(role, 'edit') ? null : scope.user.id;
  await assertWithinQuota(scope.db, scope.config, troupeId, announcedBytes(request));

  const reception = {
    resumableId: query.resumableId,
    maxBytes: limits.videoBytes,
    tooLarge: new UnusableMedia('video-too-large', limits),
  };
  const { id } = await receiveUpload(request, reception, (file) =>
    withNewOriginals(scope, troupeId, async (originals) => {
      const original = await originals.storeVideo(file);
      return originals.commit(async (tx) => {
        // It may have been trimmed, put on a new mix or deleted while the file was on its way.
        const { trackId } = await tx.part.findUniqueOrThrow({ where: { id: partId, routine: { troupeId } } });
        if ((await tx.video.count({ where: { routineId, deletedAt: null } })) >= MAX_VIDEOS_PER_ROUTINE) {
          throw new Refusal(
            'limit-reached',
            `A routine can have at most ${MAX_VIDEOS_PER_ROUTINE} videos. Delete some first.`,
          );
        }
        if (dancerId === null) {
          await touchRoutine(tx, routineId);
          await noteChanges(tx, scope, routineId, [partId]);
        }
        const attachedPartIds = [...new Set([partId, ...(old?.attachedPartIds ?? [])])];
        const inherited = old && { title: old.title, detachedPartIds: old.detachedPartIds, replacesId: old.id };
        return tx.video.create({
          data: { ...original, ...inherited, routineId, troupeId, dancerId, trackId, attachedPartIds },
        });
      });
    }),
  );
  await scope.events.publish(routineId);
  return readVideo(scope, id);
}
