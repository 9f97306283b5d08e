import type { JobName, JobPayloads, Services } from '@runthrough/server';

export interface JobContext extends Services {
  /** Fires when the worker is stopping. */
  signal: AbortSignal;
}

export interface JobHandler<Name extends JobName> {
  run(context: JobContext, payload: JobPayloads[Name]): Promise<void>;
  /** Called when the work will not be tried again, so that the row can say why. */
  giveUp?(context: JobContext, payload: JobPayloads[Name], error: unknown): Promise<void>;
}
