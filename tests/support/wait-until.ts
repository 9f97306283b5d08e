import { setTimeout as sleep } from 'node:timers/promises';

/** Resolves to the first truthy answer. Unlike `expect.poll`, it also works in hooks and benchmarks. */
export async function waitUntil(ask, timeoutMs = 60_000) {
  for (const deadline = Date.now() + timeoutMs; Date.now() < deadline; await sleep(100)) {
    const answer = await ask();
    if (answer) return answer;
  }
  throw new Error(`Still waiting after ${timeoutMs} ms for ${ask}`);
}
