import { setTimeout as sleep } from 'node:timers/promises';
import { LOW_DISK_BYTES, liveWorkers, type Services } from '@runthrough/server';
import type { Health } from '@runthrough/shared/api';

const PATIENCE_MS = 3000;

/** Uses each dependency for real. The api is of some use with no worker and a full disk, so those only degrade it. */
export async function checkHealth({ db, queue, files, log }: Services): Promise<Health> {
  async function attempt<Found>(name: string, check: Promise<Found>): Promise<Found | undefined> {
    try {
      return await Promise.race([check, tooSlow()]);
    } catch (error) {
      log.error(error, `The ${name} failed its health check`);
      return undefined;
    }
  }
  const [workers, jobs, freeBytes] = await Promise.all([
    attempt('database', liveWorkers(db)),
    attempt('queue', queue.countUnfinished()),
    attempt('file store', files.assertWritable().then(files.freeBytes)),
  ]);

  const statusOf = (found: unknown, isWell = true) => (found === undefined ? 'failed' : isWell ? 'ok' : 'degraded');
  const checks = {
    database: { status: statusOf(workers) },
    queue: { status: statusOf(jobs), unfinishedJobs: jobs ?? null },
    files: { status: statusOf(freeBytes, (freeBytes ?? 0) >= LOW_DISK_BYTES) },
    workers: {
      status: workers?.length ? 'ok' : 'degraded',
      count: workers?.length ?? 0,
      lastBeatAgoSeconds: workers?.[0]?.silentSeconds ?? null,
    },
  } as const;
  const statuses = Object.values(checks).map(({ status }) => status);
  return { status: (['failed', 'degraded'] as const).find((status) => statuses.includes(status)) ?? 'ok', checks };
}

async function tooSlow(): Promise<never> {
  await sleep(PATIENCE_MS, undefined, { ref: false });
  throw new Error(`No answer within ${PATIENCE_MS} ms`);
}
