import type { Services } from '@runthrough/server';
import { cleanUp } from './clean-up.ts';
import { trimCache } from './trim-cache.ts';
import { queueUnfinished } from './unfinished.ts';

const MINUTE_MS = 60_000;

/** Runs the worker's chores from now on, and returns the way to stop. */
export function startUpkeep(services: Services): () => Promise<void> {
  let running = Promise.resolve();
  const runInTurn = (chore: (services: Services) => Promise<void>) => {
    running = running.then(() => chore(services)).catch((error) => services.log.error(error, 'Upkeep failed'));
  };

  runInTurn(cleanUp);
  const timers = [
    setInterval(runInTurn, 60 * MINUTE_MS, cleanUp),
    setInterval(runInTurn, MINUTE_MS, recoverLostJobs),
    setInterval(runInTurn, 5 * MINUTE_MS, trimCache),
  ];
  return () => {
    for (const timer of timers) clearInterval(timer);
    return running;
  };
}

/** An unfinished row beside an empty queue has lost its job. */
async function recoverLostJobs(services: Services): Promise<void> {
  if ((await services.queue.countUnfinished()) === 0) await queueUnfinished(services);
}
