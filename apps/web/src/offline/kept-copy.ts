// One routine's copy on the device. Its files and its record share one cache, so a browser clears both or neither.
import type { Routine } from '@runthrough/shared/api';
import { KEPT_CACHE_PREFIX } from './worker-contract.ts';

const RECORD_PATH = '/.record';

/** People's phones hold this. A field that `Routine` gains needs a default in `readRecord`. */
export interface KeptRecord {
  format: 1;
  userId: string;
  routine: Routine;
  hasVideos: boolean;
  /** What the copy must hold to be whole. */
  urls: string[];
  /** A newer version is known, whose music has not arrived. */
  isBehind: boolean;
  /** When it last agreed with the server. */
  checkedAt: string;
}

const cacheNameOf = (routineId: string) => KEPT_CACHE_PREFIX + routineId;

export async function keptRoutineIds(): Promise<string[]> {
  const names = (await caches.keys()).filter((name) => name.startsWith(KEPT_CACHE_PREFIX));
  return names.map((name) => name.slice(KEPT_CACHE_PREFIX.length));
}

export async function readRecord(routineId: string): Promise<KeptRecord | undefined> {
  return (await caches.match(RECORD_PATH, { cacheName: cacheNameOf(routineId) }))?.json();
}

export async function removeCopy(routineId: string): Promise<void> {
  await caches.delete(cacheNameOf(routineId));
}

/** Once the copy has been removed, as by another tab, what is written here goes nowhere. */
export class KeptCopy {
  static async open(routineId: string): Promise<KeptCopy> {
    return new KeptCopy(await caches.open(cacheNameOf(routineId)));
  }

  readonly #cache: Cache;

  private constructor(cache: Cache) {
    this.#cache = cache;
  }

  /** Also drops the files that the record no longer needs. */
  async writeRecord(record: KeptRecord): Promise<void> {
    await this.#cache.put(RECORD_PATH, Response.json(record));
    const needed = new Set([RECORD_PATH, ...record.urls]);
    for (const url of await this.heldUrls()) if (!needed.has(url)) await this.#cache.delete(url);
  }

  /** The browser stores it only if all of it arrives. */
  add(url: string, response: Response): Promise<void> {
    return this.#cache.put(url, response);
  }

  async heldUrls(): Promise<Set<string>> {
    return new Set((await this.#cache.keys()).map(({ url }) => url.slice(location.origin.length)));
  }

  async sizeBytes(): Promise<number> {
    const files = await this.#cache.matchAll();
    return files.reduce((sum, { headers }) => sum + Number(headers.get('content-length')), 0);
  }
}
