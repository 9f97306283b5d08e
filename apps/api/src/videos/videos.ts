import { queueVideo, removeLeftovers, type Services, type Transaction, type VideoRow } from '@runthrough/server';
import type { Video, VideoChanges, VideoView } from '@runthrough/shared/api';
import { videoFor } from '../access/access.ts';
import { freshChanges } from '../http/fresh-changes.ts';
import { notFound, Refusal } from '../http/refusal.ts';
import { lockRoutine, touchRoutine } from '../routines/edit-routine.ts';
import type { Scope } from '../scope.ts';
import { readVideo } from './read-videos.ts';

export async function changeVideo(scope: Scope, id: string, changes: VideoChanges): Promise<Video> {
  await editVideo(scope, await videoFor(scope, id, 'change'), async (tx, video) => {
    const { trackId = video.trackId, ...data } = freshChanges(video, changes);
    const isOtherTrack = trackId !== video.trackId;
    if (
      isOtherTrack &&
      !(await tx.track.findFirst({ where: { id: trackId ?? undefined, routineId: video.routineId } }))
    )
      throw notFound('song');
    if ((isOtherTrack || data.offsetSeconds !== undefined) && !video.isPlaceSettled) {
      throw new Refusal('not-ready', 'This video is still being lined up. Try again when it is ready.');
    }
    await tx.video.update({
      where: { id },
      data: { ...(isOtherTrack && { trackId, offsetSeconds: null, heardOffsetSeconds: null }), ...data },
    });
  });
  return readVideo(scope, id);
}

/** A video that is taken off every part stays with its routine, and can be attached again. */
export async function setAttached(scope: Scope, id: string, partId: string, isAttached: boolean): Promise<Video> {
  await editVideo(scope, await videoFor(scope, id, 'change'), async (tx, video) => {
    if (!(await tx.part.findUnique({ where: { id: partId, routineId: video.routineId } }))) throw notFound('part');
    const listed = (ids: string[], isIn: boolean) =>
      isIn ? [...new Set([...ids, partId])] : ids.filter((other) => other !== partId);
    const data = {
      attachedPartIds: listed(video.attachedPartIds, isAttached),
      detachedPartIds: listed(video.detachedPartIds, !isAttached),
    };
    await tx.video.update({ where: { id }, data });
  });
  return readVideo(scope, id);
}

export async function saveVideoView(scope: Scope, videoId: string, view: VideoView): Promise<void> {
  await videoFor(scope, videoId, 'view');
  const key = { userId: scope.user.id, videoId };
  await scope.db.videoView.upsert({ where: { userId_videoId: key }, create: { ...key, ...view }, update: view });
}

export async function retryVideo(scope: Scope, id: string): Promise<Video> {
  const video = await videoFor(scope, id, 'change');
  if (video.status === 'failed' && !video.hasOriginal)
    throw new Refusal('not-ready', `Trying again cannot help. ${video.errorMessage}`);
  if (video.status === 'failed') await convertAgain(scope, video);
  return readVideo(scope, id);
}

export async function convertAgain({ db, queue, events }: Services, { id, routineId }: VideoRow): Promise<void> {
  await db.video.update({ where: { id }, data: { status: 'processing', errorMessage: null } });
  await queueVideo(queue, id);
  await events.publish(routineId);
}

/** One that has never been playable is not worth a place in the trash. Removing it stops the work on it. */
export async function removeVideo(scope: Scope, id: string): Promise<void> {
  await editVideo(scope, await videoFor(scope, id, 'change'), async (tx, video) => {
    if (video.durationSeconds === null) await tx.video.delete({ where: { id } });
    else await tx.video.update({ where: { id }, data: { deletedAt: new Date(), deletedById: scope.user.id } });
  });
  await removeLeftovers(scope);
}

export async function restoreVideo(scope: Scope, id: string): Promise<Video> {
  const data = { deletedAt: null, deletedById: null };
  await editVideo(scope, await videoFor(scope, id, 'restore'), (tx) => tx.video.update({ where: { id }, data }));
  return readVideo(scope, id);
}

/** It takes its turn with the routine's other edits. A take is no change to the routine, whose place in the library stays. */
async function editVideo(
  scope: Scope,
  { id, routineId, dancerId }: VideoRow,
  change: (tx: Transaction, video: VideoRow) => Promise<unknown>,
) {
  await scope.db.$transaction(async (tx) => {
    await (dancerId === null ? touchRoutine : lockRoutine)(tx, routineId);
    await change(tx, await tx.video.findUniqueOrThrow({ where: { id } }));
  });
  await scope.events.publish(routineId);
}

/**
 * Moves a track's videos over to a new mix, in which the same music comes `bySeconds` later. Returns the ids of those
 * that have no place, to be listened to again: they may have been filmed to this mix.
 */
export async function handOnVideos(
  tx: Transaction,
  fromTrackId: string,
  trackId: string,
  bySeconds: number,
): Promise<string[]> {
  const shift = { increment: bySeconds };
  await tx.video.updateMany({
    where: { trackId: fromTrackId },
    data: { trackId, offsetSeconds: shift, heardOffsetSeconds: shift },
  });
  const unplaced = await tx.video.updateManyAndReturn({
    where: { trackId, offsetSeconds: null, soundIndex: { not: null }, status: 'ready', deletedAt: null },
    data: { isPlaceSettled: false, status: 'processing' },
  });
  return unplaced.map(({ id }) => id);
}
