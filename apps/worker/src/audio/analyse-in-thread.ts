import type { Detection } from '@runthrough/shared';
import { SpareThreads } from '../spare-threads.ts';
import { threadScript } from '../thread-scripts.ts';
import { wholeFrames } from './whole-frames.ts';

const THREAD_SCRIPT = threadScript('analysis');
const threads = new SpareThreads(THREAD_SCRIPT);

/** It keeps a core busy, so it happens off the event loop. Each block waits for the last, so none pile up. */
export function analyseInThread(pcm: AsyncIterable<Buffer>, signal: AbortSignal): Promise<Detection> {
  return threads.use(signal, async (ask) => {
    for await (const frames of wholeFrames(pcm, Float32Array.BYTES_PER_ELEMENT)) await ask(new Float32Array(frames));
    return ask<Detection>(null);
  });
}
