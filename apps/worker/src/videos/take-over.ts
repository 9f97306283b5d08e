import type { Transaction, VideoRow } from '@runthrough/server';
import { containsMoment, lengthOf, overlapOf, rangeOfVideo, roundToMillisecond } from '@runthrough/shared';

/** Puts a video that has just become ready in the place of the one that it replaces. */
export async function takeOver(tx: Transaction, video: VideoRow, oldId: string): Promise<void> {
  const old = await tx.video.findUnique({ where: { id: oldId, deletedAt: null }, include: { comments: true } });
  if (!old) return;
  await tx.video.update({ where: { id: oldId }, data: { deletedAt: new Date() } });
  const [filmed, filmedBefore] = [video, old].map((row) => rangeOfVideo(row, video.trackId ?? ''));

  // A comment keeps its moment of the song, if both videos have that.
  for (const { id, atSeconds } of old.comments) {
    const trackSeconds = (filmedBefore?.startSeconds ?? Number.NaN) + (atSeconds ?? Number.NaN);
    const moment =
      filmed && containsMoment(filmed, trackSeconds)
        ? Math.max(0, roundToMillisecond(trackSeconds - filmed.startSeconds))
        : null;
    await tx.comment.update({ where: { id }, data: { videoId: video.id, atSeconds: moment } });
  }

  if (!filmed) return;
  // The first is the part that it was uploaded to, and the others are the old video's.
  const parts = await tx.part.findMany({
    where: { id: { in: video.attachedPartIds.slice(1) }, trackId: video.trackId ?? undefined },
  });
  const unseenIds = parts.filter((part) => lengthOf(overlapOf(part, filmed)) <= 0).map(({ id }) => id);
  await tx.video.update({
    where: { id: video.id },
    data: { attachedPartIds: video.attachedPartIds.filter((id) => !unseenIds.includes(id)) },
  });
}
