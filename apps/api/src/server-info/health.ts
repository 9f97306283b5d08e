import { setTimeout as sleep } from 'node:timers/promises';
import type { Services } from '@runthrough/server';
import { Refusal } from '../http/refusal.ts';

const PATIENCE_MS = 3000;

/** Uses each dependency for real, and names those that do not answer. */
export async function assertHealthy({ db, queue, files, log }: Services): Promise<void> {
  const checks = {
    database: db.$queryRaw`SELECT 1`,
    queue: queue.countUnfinished(),
    'file store': files.assertWritable(),
  };
  const failures = await Promise.all(
    Object.entries(checks).map(async ([name, check]) => {
      try {
        await Promise.race([check, tooSlow()]);
        return [];
      } catch (error) {
        log.error(error, `The ${name} failed its health check`);
        return [name];
      }
    }),
  );
  const failed = failures.flat();
  if (failed.length > 0) throw new Refusal('unavailable', `Not working: ${failed.join(', ')}.`);
}

async function tooSlow(): Promise<never> {
  await sleep(PATIENCE_MS, undefined, { ref: false });
  throw new Error(`No answer within ${PATIENCE_MS} ms`);
}
