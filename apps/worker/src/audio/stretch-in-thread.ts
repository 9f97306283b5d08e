import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { StretchTask } from '@runthrough/stretch/thread';
import { threadScript } from '../thread-scripts.ts';

const THREAD_SCRIPT = threadScript('stretch');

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
