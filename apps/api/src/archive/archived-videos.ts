import { fileKeys, type Transaction, type VideoRow } from '@runthrough/server';
import type { Routine, RoutineArchive } from '@runthrough/shared/api';
import { readComments } from '../comments/comments.ts';
import { Refusal } from '../http/refusal.ts';
import type { Scope } from '../scope.ts';
import { VIDEO_ORDER } from '../videos/read-videos.ts';
import type { VideoOriginal } from '../videos/store-video.ts';
import { archivedFileOf } from './archived-file.ts';

export type ArchivedVideo = RoutineArchive['videos'][number];

/** What `createVideoRows` needs to know of a video, apart from its file. */
export type VideoPlan = Pick<
  ArchivedVideo,
  'attachedPartIds' | 'detachedPartIds' | 'trackId' | 'place' | 'comments' | 'isMirrored'
> & {
  original: VideoOriginal;
};

/** A routine's references, each with its row. */
export async function describeVideos(
  { db, files }: Scope,
  routine: Routine,
): Promise<{ row: VideoRow; archived: ArchivedVideo }[]> {
  const where = { routineId: routine.id, dancerId: null, deletedAt: null, hasOriginal: true };
  const rows = await db.video.findMany({ where, orderBy: VIDEO_ORDER });
  const comments = await readComments(db, { video: where, troupeId: routine.troupeId, deletedAt: null });
  for (const { id, title } of rows) {
    if (await files.has(fileKeys.videoOriginal(id))) continue;
    throw new Refusal(
      'not-ready',
      `The file of “${title}” is no longer on the server. Replace or delete that video first.`,
    );
  }
  return rows.map((row, index) => {
    const { id, attachedPartIds, detachedPartIds, trackId, offsetSeconds, heardOffsetSeconds } = row;
    const archived = {
      ...archivedFileOf(row, 'videos', index),
      ...{ attachedPartIds, detachedPartIds, trackId },
      place: row.isPlaceSettled ? { offsetSeconds, heardOffsetSeconds } : null,
      comments: comments
        .filter(({ videoId }) => videoId === id)
        .map(({ id, partId, videoId, authorId, ...comment }) => comment),
      isMirrored: routine.videos.some((video) => video.id === id && video.isMirrored),
    };
    return { row, archived };
  });
}

interface Home {
  userId: string;
  troupeId: string;
  routineId: string;
  /** The new ids of parts and tracks, by those in the archive. What is not among them has been left behind. */
  newIds: Map<string, string>;
}

export async function createVideoRows(
  tx: Transaction,
  { userId, troupeId, routineId, newIds }: Home,
  videos: VideoPlan[],
): Promise<void> {
  const renamed = (ids: string[]) => ids.flatMap((id) => newIds.get(id) ?? []);
  // Videos are listed by when they were made.
  const firstMs = Date.now() - videos.length;
  for (const [index, { original, place, comments, isMirrored, ...video }] of videos.entries()) {
    const trackId = newIds.get(video.trackId ?? '') ?? null;
    await tx.video.create({
      data: {
        ...original,
        ...(trackId && place),
        ...{ routineId, troupeId, trackId, isPlaceSettled: place !== null, createdAt: new Date(firstMs + index) },
        attachedPartIds: renamed(video.attachedPartIds),
        detachedPartIds: renamed(video.detachedPartIds),
        views: { create: isMirrored ? { userId, isMirrored } : [] },
        comments: {
          createMany: {
            data: comments.map(({ authorName: guestName, ...comment }) => ({ ...comment, guestName, troupeId })),
          },
        },
      },
    });
  }
}
