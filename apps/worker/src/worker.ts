import {
  isOutage,
  type JobName,
  type JobRunner,
  type Services,
  startHeartbeat,
  UnusableMedia,
} from '@runthrough/server';
import type { JobHandler } from './job-handler.ts';
import { partAudioJob } from './parts/part-audio-job.ts';
import { recordingExcerptJob, recordingJob } from './recordings/recording-job.ts';
import { tapeJob } from './tapes/tape-job.ts';
import { trackAudioJob } from './tracks/track-audio-job.ts';
import { trackGridJob } from './tracks/track-grid-job.ts';
import { trackExcerptJob, trackSliceJob } from './tracks/track-slice-job.ts';
import { trackStretchJob } from './tracks/track-stretch-job.ts';
import { trackWaveformJob } from './tracks/track-waveform-job.ts';
import { startUpkeep } from './upkeep/schedule.ts';
import { orWaitingForRoom } from './upkeep/waiting-for-room.ts';
import { videoCutJob, videoJob } from './videos/video-job.ts';

const HANDLERS: { [Name in JobName]: JobHandler<Name> } = {
  'track-waveform': trackWaveformJob,
  'track-audio': trackAudioJob,
  'track-grid': trackGridJob,
  'track-slice': trackSliceJob,
  'track-stretch': trackStretchJob,
  'track-excerpt': trackExcerptJob,
  'part-audio': partAudioJob,
  recording: recordingJob,
  'recording-excerpt': recordingExcerptJob,
  tape: tapeJob,
  'long-tape': tapeJob,
  video: videoJob,
  'video-cut': videoCutJob,
};

/** Starts taking jobs, and returns the way to stop. Work that is cut short stays `processing` for the next start. */
export async function startWorker(services: Services): Promise<() => Promise<void>> {
  const stopping = new AbortController();
  const context = { ...services, signal: stopping.signal };

  const runJob: JobRunner = async (name, payload, isLastAttempt) => {
    try {
      await HANDLERS[name].run(context, payload);
      services.log.info({ job: name, payload }, 'A job is done');
    } catch (error) {
      if (error instanceof UnusableMedia) return HANDLERS[name].giveUp?.(context, payload, error);
      if (!stopping.signal.aborted) {
        services.log.error({ err: error, job: name, payload, isLastAttempt }, 'A job failed');
        // After an outage the row is still unfinished, and gets a new job.
        if (isLastAttempt && !isOutage(error))
          await HANDLERS[name].giveUp?.(context, payload, await orWaitingForRoom(services, error));
      }
      throw error;
    }
  };

  const stopHeartbeat = await startHeartbeat(services);
  const stopTakingJobs = services.queue.work(runJob);
  const stopUpkeep = startUpkeep(services);

  return async () => {
    stopping.abort();
    await Promise.all([stopTakingJobs(), stopUpkeep(), stopHeartbeat()]);
  };
}
