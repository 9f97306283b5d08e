import type { PartRow, Prisma, RoutineRow, VideoRow } from '@runthrough/server';
import { coversPart } from '@runthrough/shared';
import type { Role, Video } from '@runthrough/shared/api';
import { videoFor, visibleVideos } from '../access/access.ts';
import { may } from '../access/policy.ts';
import { processingState } from '../http/processing-state.ts';
import { notFound } from '../http/refusal.ts';
import type { Scope } from '../scope.ts';

/** References first, and the latest last. */
export const VIDEO_ORDER = [
  { dancerId: { sort: 'asc', nulls: 'first' } },
  { createdAt: 'asc' },
] satisfies Prisma.VideoOrderByWithRelationInput[];

/** It is worked out on each read, so that a run-through also serves the parts that are cut or trimmed later. */
export function partsServedBy<Part extends PartRow>(video: VideoRow, parts: Part[]): Part[] {
  return parts.filter(
    (part) =>
      video.attachedPartIds.includes(part.id) || (!video.detachedPartIds.includes(part.id) && coversPart(video, part)),
  );
}

/** Those that the caller may see. They have access to the routine, and `parts` are its live ones. */
export async function videosIn(
  scope: Scope,
  routine: RoutineRow,
  role: Role,
  parts: PartRow[],
  id?: string,
): Promise<Video[]> {
  const userId = scope.user.id;
  const rows = await scope.db.video.findMany({
    where: { ...visibleVideos(scope, routine, role), id, deletedAt: null },
    orderBy: VIDEO_ORDER,
    include: {
      dancer: { select: { id: true, name: true } },
      views: { where: { userId } },
      _count: { select: { comments: { where: { deletedAt: null, troupeId: routine.troupeId } } } },
    },
  });
  return rows.map((row) => {
    const { routineId, title, dancer, fileName, durationSeconds, width, height, frameRate, trackId } = row;
    const whenReady = (name: string) => (row.status === 'ready' ? `/api/v1/videos/${row.id}/${name}` : null);
    return {
      ...{ id: row.id, routineId, title, dancer, fileName, durationSeconds, width, height, frameRate, trackId },
      ...processingState(row),
      kind: dancer ? 'take' : 'reference',
      partIds: partsServedBy(row, parts).map((part) => part.id),
      sizeBytes: Number(row.sizeBytes),
      canRetry: row.status === 'failed' && row.hasOriginal,
      canEdit: may(role, 'edit') || row.dancerId === userId,
      url: whenReady('file'),
      posterUrl: whenReady('poster'),
      hasSound: row.soundIndex !== null,
      offsetSeconds: row.offsetSeconds,
      heardOffsetSeconds: row.heardOffsetSeconds,
      isMirrored: row.views[0]?.isMirrored ?? false,
      commentCount: row._count.comments,
    };
  });
}

export async function readVideo(scope: Scope, id: string): Promise<Video> {
  const { routine, role } = await videoFor(scope, id, 'view');
  const parts = await scope.db.part.findMany({
    where: { routineId: routine.id, deletedAt: null },
    orderBy: { position: 'asc' },
  });
  const [video] = await videosIn(scope, routine, role, parts, id);
  if (!video) throw notFound('video');
  return video;
}
