import { fileKeys, type Prisma, type TrackRow, UnusableMedia } from '@runthrough/server';
import { failureMessage } from '../failure-message.ts';
import type { JobContext } from '../job-handler.ts';

/** The track, unless it is gone or another run has finished it. */
export function findUnfinishedTrack({ db }: JobContext, trackId: string): Promise<TrackRow | null> {
  return db.track.findUnique({ where: { id: trackId, status: 'processing' } });
}

/** Records a finished step. Returns false when the track was removed meanwhile. */
export async function saveTrackStep(
  { db, files, events }: JobContext,
  track: TrackRow,
  data: Prisma.TrackUpdateManyMutationInput,
): Promise<boolean> {
  const { count } = await db.track.updateMany({ where: { id: track.id }, data });
  if (count === 0) await files.remove(fileKeys.trackFolder(track.id));
  else await events.publish(track.routineId);
  return count > 0;
}

export async function giveUpTrack(context: JobContext, { trackId }: { trackId: string }, error: unknown) {
  const track = await findUnfinishedTrack(context, trackId);
  if (!track) return;
  const { db, files } = context;

  // A file that has been read once may have parts, and is never thrown away.
  const isDiscarded = error instanceof UnusableMedia && track.durationSeconds === null;
  if (isDiscarded) await files.remove(...fileKeys.wholeTrack(trackId));

  const hasOriginal = await files.has(fileKeys.original(trackId));
  const errorMessage =
    hasOriginal || isDiscarded
      ? failureMessage(error)
      : 'The uploaded file is no longer on the server. Upload it again.';
  const failure = { status: 'failed', errorMessage } as const;
  await db.part.updateMany({ where: { trackId, status: 'processing' }, data: failure });
  await saveTrackStep(context, track, { ...failure, hasOriginal: !isDiscarded });
}
