import { setTimeout as sleep } from 'node:timers/promises';

/** Resolves to the first truthy answer. Unlike `expect.poll`, it also works in hooks and benchmarks. */
export async function waitUntil(ask, timeoutMs = 60_000) {
  const startMs = Date.now();
  while (Date.now() < startMs + timeoutMs) {
    const answer = await ask();
    if (answer) return answer;
    // Asking often would slow the very work that is waited for.
    await sleep(Math.min(400, 100 + (Date.now() - startMs) / 8));
  }
  throw new Error(`Still waiting after ${timeoutMs} ms for ${ask}`);
}
