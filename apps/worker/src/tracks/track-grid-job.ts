import { SAMPLE_RATE } from '@runthrough/analysis';
import type { TrackRow } from '@runthrough/server';
import { type Detection, NO_STEADY_BEAT } from '@runthrough/shared';
import { GridDetection } from '@runthrough/shared/api';
import { analyseInThread } from '../audio/analyse-in-thread.ts';
import { decodeOriginal } from '../audio/decode-original.ts';
import type { JobContext, JobHandler } from '../job-handler.ts';
import { WaitingForRoom } from '../upkeep/waiting-for-room.ts';

/** Anything shorter holds too few beats to tell a pulse from chance. */
const SHORTEST_SECONDS = 4;

const unfinished = (id: string) => ({ id, status: 'ready', gridStatus: 'processing' }) as const;

/** Finds the beats and sections of a playable track. It never touches the corrections. */
export const trackGridJob: JobHandler<'track-grid'> = {
  async run(context, { trackId }) {
    const track = await context.db.track.findUnique({ where: unfinished(trackId) });
    if (!track) return;
    const detection = GridDetection.parse(await detect(context, track));
    await context.db.$transaction(async (tx) => {
      const data = { gridStatus: 'ready', gridRevision: { increment: 1 } } as const;
      const { count } = await tx.track.updateMany({ where: { id: trackId, gridStatus: 'processing' }, data });
      if (count > 0)
        await tx.grid.upsert({ where: { trackId }, create: { trackId, detection }, update: { detection } });
    });
    await context.events.publish(track.routineId);
  },

  async giveUp({ db, events }, { trackId }, error) {
    // A grid has no message to wait under. It stays unfinished, and so gets a new job.
    if (error instanceof WaitingForRoom) return;
    const data = { gridStatus: 'failed', gridRevision: { increment: 1 } } as const;
    const [track] = await db.track.updateManyAndReturn({ where: unfinished(trackId), data });
    if (track) await events.publish(track.routineId);
  },
};

async function detect(context: JobContext, track: TrackRow): Promise<Detection> {
  if ((track.durationSeconds ?? 0) < SHORTEST_SECONDS) return NO_STEADY_BEAT;
  const pcm = decodeOriginal(context, track, { encoding: 'f32le', sampleRate: SAMPLE_RATE, channels: 1 });
  return analyseInThread(pcm, context.signal);
}
