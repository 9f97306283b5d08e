import { setTimeout as sleep } from 'node:timers/promises';
import type { FileStore } from '@runthrough/server';
import { stillPreparing } from './send-media.ts';

/** Less than the 30 s after which some proxies give up. */
const PATIENCE_MS = 25_000;
const LOOK_EVERY_MS = 15;

/** The worker may be another process on another machine. The file store is what both are sure to share. */
export async function awaitFile(files: FileStore, key: string, thing?: 'video'): Promise<string> {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(LOOK_EVERY_MS)) {
    if (await files.has(key)) return key;
  }
  throw stillPreparing(thing);
}
