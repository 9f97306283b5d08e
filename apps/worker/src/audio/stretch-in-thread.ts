import { on } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import type { StretchTask } from '@runthrough/stretch/thread';

const THREAD_SCRIPT = createRequire(import.meta.url).resolve('@runthrough/stretch/thread');

/** Yields the stretched sound as it is made. That keeps a core busy, so it happens off the event loop. */
export async function* stretchInThread(task: StretchTask, signal: AbortSignal): AsyncGenerator<Uint8Array> {
  const thread = new Worker(THREAD_SCRIPT, { workerData: task });
  try {
    for await (const [block] of on(thread, 'message', { signal }) as AsyncIterable<[Float32Array | null]>) {
      if (!block) return;
      yield new Uint8Array(block.buffer);
    }
  } finally {
    await thread.terminate();
  }
}
