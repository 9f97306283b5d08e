import { createRequire } from 'node:module';
import type { Detection } from '@runthrough/shared';
import { SpareThreads } from '../spare-threads.ts';

const THREAD_SCRIPT = createRequire(import.meta.url).resolve('@runthrough/analysis/thread');
const SAMPLE_BYTES = Float32Array.BYTES_PER_ELEMENT;

const threads = new SpareThreads(THREAD_SCRIPT);

/** It keeps a core busy, so it happens off the event loop. Each block waits for the last, so none pile up. */
export function analyseInThread(pcm: AsyncIterable<Buffer>, signal: AbortSignal): Promise<Detection> {
  return threads.use(signal, async (ask) => {
    let leftOver: Buffer = Buffer.alloc(0);
    for await (const chunk of pcm) {
      const bytes = Buffer.concat([leftOver, chunk]);
      const whole = bytes.length - (bytes.length % SAMPLE_BYTES);
      leftOver = bytes.subarray(whole);
      await ask(new Float32Array(new Uint8Array(bytes.subarray(0, whole)).buffer));
    }
    return ask<Detection>(null);
  });
}
