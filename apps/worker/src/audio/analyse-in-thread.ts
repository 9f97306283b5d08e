import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import type { Detection } from '@runthrough/shared';

const THREAD_SCRIPT = createRequire(import.meta.url).resolve('@runthrough/analysis/thread');
const SAMPLE_BYTES = Float32Array.BYTES_PER_ELEMENT;

/** It keeps a core busy, so it happens off the event loop. Each block waits for the last, so none pile up. */
export async function analyseInThread(pcm: AsyncIterable<Buffer>, signal: AbortSignal): Promise<Detection> {
  // The thread is always the built one, even where this process has been told to import from source.
  const thread = new Worker(THREAD_SCRIPT, { execArgv: [] });
  // An error between two blocks would otherwise end the whole process.
  const failed = once(thread, 'error').then(([error]) => Promise.reject(error));
  failed.catch(() => undefined);
  async function send(samples: Float32Array | null) {
    thread.postMessage(samples);
    return (await Promise.race([once(thread, 'message', { signal }), failed]))[0];
  }

  try {
    let leftOver: Buffer = Buffer.alloc(0);
    for await (const chunk of pcm) {
      const bytes = Buffer.concat([leftOver, chunk]);
      const whole = bytes.length - (bytes.length % SAMPLE_BYTES);
      leftOver = bytes.subarray(whole);
      await send(new Float32Array(new Uint8Array(bytes.subarray(0, whole)).buffer));
    }
    return await send(null);
  } finally {
    await thread.terminate();
  }
}
