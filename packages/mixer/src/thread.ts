// A Node worker thread. It answers a task, and each 'more' after it, with the next block of the mix, or null at the end.
import { parentPort } from 'node:worker_threads';
import type { Score } from '@runthrough/shared';
import { type Excerpt, excerptReader } from './excerpts.ts';
import { mix } from './mix.ts';

export interface MixTask {
  score: Score;
  sampleRate: number;
  /** The open file that holds the excerpts. */
  file: number;
  excerpts: Excerpt[];
}

let blocks: ReturnType<typeof mix> | undefined;

parentPort?.on('message', async (task: MixTask | 'more') => {
  if (task !== 'more') blocks = mix(task.score, task.sampleRate, excerptReader(task.file, task.excerpts));
  const block = (await blocks?.next())?.value;
  parentPort?.postMessage(block ?? null, block ? [block.buffer] : []);
});
