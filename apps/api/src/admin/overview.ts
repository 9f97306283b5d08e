import type { Services } from '@runthrough/server';
import type { FailedWork, Page, PageQuery, TroupeStorage } from '@runthrough/shared/api';
import { pageByCount } from '../http/paging.ts';
import { cutAgain } from '../parts/parts.ts';
import { prepareAgain } from '../recordings/recordings.ts';
import { processAgain } from '../tracks/tracks.ts';
import { convertAgain } from '../videos/videos.ts';

const failed = { status: 'failed', deletedAt: null, routine: { deletedAt: null } } as const;
/** A part that failed with its song is mended with it. */
const failedAlone = { ...failed, track: { status: 'ready' } } as const;
const failedRecording = { status: 'failed', deletedAt: null } as const;

/** Largest first. */
export function listStorage({ db }: Services, query: PageQuery): Promise<Page<TroupeStorage>> {
  return pageByCount(
    query,
    (count) => db.$queryRaw<TroupeStorage[]>`
      SELECT t.id::text AS "troupeId", t.name, t."personalUserId" IS NOT NULL AS "isPersonal",
        (SELECT count(*) FROM "Membership" WHERE "troupeId" = t.id)::int AS "memberCount",
        (SELECT count(*) FROM "Routine" WHERE "troupeId" = t.id AND "deletedAt" IS NULL)::int AS "routineCount",
        ((SELECT coalesce(sum("sizeBytes"), 0) FROM "Track" JOIN "Routine" ON "Routine".id = "routineId"
          WHERE "troupeId" = t.id AND "hasOriginal")
          + (SELECT coalesce(sum("sizeBytes"), 0) FROM "Video" WHERE "troupeId" = t.id AND "hasOriginal")
          + (SELECT coalesce(sum("sizeBytes"), 0) FROM "Recording" WHERE "troupeId" = t.id))::float8 AS "sizeBytes"
      FROM "Troupe" t ORDER BY "sizeBytes" DESC, t.id LIMIT ${count}`,
  );
}

/** Newest first. */
export function listFailedWork({ db }: Services, query: PageQuery): Promise<Page<FailedWork>> {
  return pageByCount(query, async (take) => {
    const first = {
      take,
      orderBy: { createdAt: 'desc' },
      include: { routine: { include: { troupe: true } } },
    } as const;
    const [tracks, parts, videos, recordings] = await Promise.all([
      db.track.findMany({ ...first, where: failed }),
      db.part.findMany({ ...first, where: failedAlone }),
      db.video.findMany({ ...first, where: failed }),
      db.recording.findMany({ ...first, where: failedRecording, include: { troupe: true } }),
    ]);
    return [
      ...tracks.map((row) => ({ ...row, kind: 'track' as const, canRetry: row.hasOriginal })),
      ...parts.map((row) => ({ ...row, kind: 'part' as const, canRetry: true })),
      ...videos.map((row) => ({ ...row, kind: 'video' as const, canRetry: row.hasOriginal })),
      // The name of a private one is its owner's business.
      ...recordings.map((row) => ({
        ...row,
        kind: 'recording' as const,
        canRetry: true,
        routine: row,
        title: row.ownerId ? 'A private recording' : row.title,
      })),
    ]
      .sort((a, b) => b.createdAt.getTime() - a.createdAt.getTime())
      .map(({ kind, id, title, canRetry, routine, errorMessage, createdAt }) => ({
        ...{ kind, id, title, canRetry },
        troupeName: routine.troupe.name,
        message: errorMessage ?? '',
        createdAt: createdAt.toISOString(),
      }));
  });
}

export async function retryFailedWork(services: Services): Promise<void> {
  const { db } = services;
  for (const part of await db.part.findMany({ where: failedAlone })) await cutAgain(services, part);
  for (const track of await db.track.findMany({ where: { ...failed, hasOriginal: true } }))
    await processAgain(services, track);
  for (const video of await db.video.findMany({ where: { ...failed, hasOriginal: true } }))
    await convertAgain(services, video);
  for (const recording of await db.recording.findMany({ where: failedRecording }))
    await prepareAgain(services, recording);
}
