import { fileKeys, type PartRow, queueTrackStep, type TrackRow } from '@runthrough/server';
import { CLIP_MARGIN_SECONDS, MAX_LEAD_IN_SECONDS, MAX_RUN_OUT_SECONDS, type TimeRange } from '@runthrough/shared';
import { frameStartSeconds, playbackFormat } from '../audio/aac.ts';
import { copyRange } from '../audio/copy-range.ts';
import { failureMessage } from '../failure-message.ts';
import type { JobContext, JobHandler } from '../job-handler.ts';

export const partAudioJob: JobHandler<'part-audio'> = {
  async run(context, { partId }) {
    const { db, files, events, queue } = context;
    const part = await db.part.findUnique({ where: { id: partId, status: 'processing' }, include: { track: true } });
    // A track that is still converting queues its parts when it is done.
    if (!part || part.track.status === 'processing') return;
    const { track, audioRevision } = part;
    if (track.status === 'failed') throw new Error(`Track ${track.id} has failed`);

    if (!(await files.has(fileKeys.trackAudio(track.id)))) {
      await db.track.updateMany({ where: { id: track.id }, data: { status: 'processing' } });
      return queueTrackStep(queue, 'track-waveform', track.id);
    }

    // An imported part is made before its song has been measured.
    if (part.startSeconds >= (track.durationSeconds ?? 0)) {
      const errorMessage = 'This part starts after its song has ended. Trim it, or delete it.';
      await db.part.updateMany({ where: { id: partId, audioRevision }, data: { status: 'failed', errorMessage } });
      return events.publish(part.routineId);
    }

    const clip = await cutClip(context, part, track);
    const { count } = await db.part.updateMany({
      where: { id: partId, audioRevision },
      data: { status: 'ready', audioStartSeconds: clip.startSeconds, audioEndSeconds: clip.endSeconds },
    });
    // When the part was trimmed again or purged meanwhile, this revision is itself out of date.
    await removeRevisionsUpTo(context, partId, count > 0 ? audioRevision - 1 : audioRevision);
    await events.publish(part.routineId);
  },

  async giveUp({ db, events }, { partId }, error) {
    const failed = await db.part.updateManyAndReturn({
      where: { id: partId, status: 'processing' },
      data: { status: 'failed', errorMessage: failureMessage(error) },
    });
    for (const part of failed) await events.publish(part.routineId);
  },
};

/** Returns the stretch of the track that the clip holds. */
async function cutClip(context: JobContext, part: PartRow, track: TrackRow): Promise<TimeRange> {
  const { sampleRate } = playbackFormat(track);
  // Browsers start on the exact sample when a clip begins with a whole frame.
  const startSeconds = frameStartSeconds(
    Math.max(0, part.startSeconds - MAX_LEAD_IN_SECONDS - CLIP_MARGIN_SECONDS),
    sampleRate,
  );
  const endSeconds = part.endSeconds + MAX_RUN_OUT_SECONDS + CLIP_MARGIN_SECONDS;
  await copyRange(
    context,
    { ...track, key: fileKeys.trackAudio(track.id) },
    fileKeys.partClip(part.id, part.audioRevision),
    { startSeconds, endSeconds },
  );
  return { startSeconds, endSeconds: Math.min(endSeconds, track.durationSeconds ?? endSeconds) };
}

async function removeRevisionsUpTo({ files }: JobContext, partId: string, lastRevision: number): Promise<void> {
  const revisions = (await files.list(fileKeys.partFolder(partId))).map(({ name }) => Number.parseInt(name, 10));
  const outdated = revisions.filter((revision) => revision <= lastRevision);
  await files.remove(...outdated.map((revision) => fileKeys.partClip(partId, revision)));
}
