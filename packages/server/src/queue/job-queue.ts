import type { Job } from 'bullmq';
import type { Logger } from '../logger.ts';
import type { LaneQueue, LaneWorker, QueueBackend } from './backend.ts';
import { type JobName, type JobPayloads, LANE_OF_JOB, LANES, type Lane } from './jobs.ts';

const ATTEMPTS = 3;
const JOB_OPTIONS = {
  attempts: ATTEMPTS,
  backoff: { type: 'exponential', delay: 300 },
  removeOnComplete: true,
  removeOnFail: true,
};

/** The jobs of a worker that was killed are taken up again within some 15 s. */
const CRASH_DETECTION = { lockDuration: 10_000, stalledInterval: 3000 };

/** After losing its connection, BullMQ would wait 15 s before it asks for work again. */
const RECONNECTION = { runRetryDelay: 1000 };

export type JobRunner = <Name extends JobName>(
  name: Name,
  payload: JobPayloads[Name],
  isLastAttempt: boolean,
) => Promise<void>;

export class JobQueue {
  readonly #backend: QueueBackend;
  readonly #queues = new Map<Lane, LaneQueue>();
  readonly #log: Logger;

  constructor(backend: QueueBackend, log: Logger) {
    this.#backend = backend;
    this.#log = log;
  }

  /**
   * The row is saved before this is called, and the worker finds unfinished rows by itself: a lost job only delays.
   * While a job with the same `sharedId` is unfinished, no second one is added.
   */
  async add<Name extends JobName>(name: Name, payload: JobPayloads[Name], sharedId?: string): Promise<void> {
    try {
      await this.#queueOf(LANE_OF_JOB[name]).add(name, payload, { jobId: sharedId });
    } catch (error) {
      this.#log.error({ err: error, job: name, payload }, 'A job could not be queued and will be picked up later');
    }
  }

  async countUnfinished(): Promise<number> {
    return Object.values(await this.unfinishedByLane()).reduce((sum, count) => sum + count, 0);
  }

  async unfinishedByLane(): Promise<Record<string, number>> {
    const count = (lane: Lane) => this.#queueOf(lane).getJobCountByTypes('waiting', 'active', 'delayed');
    return Object.fromEntries(await Promise.all(lanes().map(async (lane) => [lane, await count(lane)])));
  }

  risks(): Promise<string[]> {
    return this.#backend.risks();
  }

  /** Starts taking jobs, and returns the way to stop. */
  work(runJob: JobRunner): () => Promise<void> {
    const process = (job: Job) => runJob(job.name as JobName, job.data, job.attemptsMade + 1 >= ATTEMPTS);
    const workers: LaneWorker[] = lanes().map((lane) =>
      this.#backend.worker(lane, process, { ...LANES[lane], ...CRASH_DETECTION, ...RECONNECTION }),
    );
    return async () => {
      await Promise.all(workers.map((worker) => worker.close()));
    };
  }

  async close(): Promise<void> {
    await Promise.all([...this.#queues.values()].map((queue) => queue.close()));
    await this.#backend.close();
  }

  #queueOf(lane: Lane): LaneQueue {
    const queue = this.#queues.get(lane) ?? this.#backend.queue(lane, { defaultJobOptions: JOB_OPTIONS });
    this.#queues.set(lane, queue);
    return queue;
  }
}

function lanes(): Lane[] {
  return Object.keys(LANES) as Lane[];
}

/** A conversion is long, so one that is under way is never begun a second time. */
export function queueVideo(queue: JobQueue, videoId: string): Promise<void> {
  return queue.add('video', { videoId }, `video-${videoId}`);
}

export function queueRecording(queue: JobQueue, recordingId: string): Promise<void> {
  return queue.add('recording', { recordingId }, `recording-${recordingId}`);
}

/** A tape of up to five minutes never waits behind one of an hour. */
export function queueTape(queue: JobQueue, tape: { id: string; durationSeconds: number }): Promise<void> {
  return queue.add(tape.durationSeconds > 300 ? 'long-tape' : 'tape', { tapeId: tape.id }, `tape-${tape.id}`);
}

export function queueTrackStep(
  queue: JobQueue,
  step: 'track-waveform' | 'track-audio' | 'track-grid',
  trackId: string,
) {
  return queue.add(step, { trackId }, `${step}-${trackId}`);
}
