import type { Services } from '@runthrough/server';
import { cleanUp } from './clean-up.ts';
import { recover } from './recover.ts';
import { trimCache } from './trim-cache.ts';

const MINUTE_MS = 60_000;

const CHORES = [
  { chore: recover, everyMs: 10_000 },
  { chore: trimCache, everyMs: 5 * MINUTE_MS },
  { chore: cleanUp, everyMs: 60 * MINUTE_MS },
];

/** Runs each of the worker's chores now and from now on, and returns the way to stop. */
export function startUpkeep(services: Services): () => Promise<void> {
  const running = new Map<unknown, Promise<unknown>>();
  const timers = CHORES.map(({ chore, everyMs }) => {
    function run(): void {
      if (running.has(chore)) return;
      const work = chore(services).catch((error) => services.log.error(error, 'Upkeep failed'));
      running.set(
        chore,
        work.finally(() => running.delete(chore)),
      );
    }
    run();
    return setInterval(run, everyMs);
  });
  return async () => {
    for (const timer of timers) clearInterval(timer);
    await Promise.all(running.values());
  };
}
