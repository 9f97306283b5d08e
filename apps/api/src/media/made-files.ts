// Everything but originals is made by the worker, so a file that has vanished mends itself when it is asked for.
import { setTimeout as sleep } from 'node:timers/promises';
import type { FileStore } from '@runthrough/server';
import { Refusal } from '../http/refusal.ts';

/** Less than the 30 s after which some proxies give up. */
const PATIENCE_MS = 25_000;
const LOOK_EVERY_MS = 15;

/** A file that its row says is there. */
export interface MadeFile {
  key: string;
  /** Sets off the making of it again. */
  rebuild(): Promise<unknown>;
  thing?: 'video';
}

export function stillPreparing(thing: 'audio' | 'video' = 'audio'): Refusal {
  return new Refusal('not-ready', `This ${thing} is not ready yet. Try again in a moment.`);
}

/** Returns the file's key. */
export async function ensureMade(files: FileStore, { key, rebuild, thing }: MadeFile): Promise<string> {
  if (await files.has(key)) return key;
  await rebuild();
  throw stillPreparing(thing);
}

/** Returns the key of a file that is made from another when it is first asked for. `order` queues that. */
export async function ensureCached(files: FileStore, key: string, source: MadeFile, order: () => Promise<void>) {
  if (await files.has(key)) return key;
  await ensureMade(files, source);
  await order();
  // The worker may be another process on another machine. The file store is what both are sure to share.
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(LOOK_EVERY_MS)) {
    if (await files.has(key)) return key;
  }
  throw stillPreparing(source.thing);
}
