// Takes on this device, from their first half second until they are saved or discarded.
import type { TimeRange } from '@runthrough/shared';
import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import type { TakeHome } from './recorder-view.ts';

export interface TakeRecord {
  id: string;
  userId: string;
  home: TakeHome;
  format: { sampleRate: number; channels: number };
  startedAt: string;
  /** What has been chosen for it since. */
  choices?: Partial<TakeChoices>;
}

export interface TakeChoices {
  title: string;
  trim: TimeRange | null;
  isCue: boolean;
  isPrivate: boolean;
}

export interface TakeChunk {
  takeId: string;
  index: number;
  /** Interleaved 16-bit samples. The browser keeps a blob on disk, and reads it only to play or send it. */
  pcm: Blob;
  /** For each channel, one for each frame. */
  heights: number[][];
}

interface Schema extends DBSchema {
  takes: { key: string; value: TakeRecord };
  chunks: { key: [string, number]; value: TakeChunk };
}

let opening: Promise<IDBPDatabase<Schema>> | undefined;

function database(): Promise<IDBPDatabase<Schema>> {
  opening ??= openDB<Schema>('runthrough-takes', 1, {
    upgrade(created) {
      created.createObjectStore('takes', { keyPath: 'id' });
      created.createObjectStore('chunks', { keyPath: ['takeId', 'index'] });
    },
    terminated() {
      opening = undefined;
    },
  });
  return opening;
}

const chunksOf = (takeId: string) => IDBKeyRange.bound([takeId, 0], [takeId, Number.POSITIVE_INFINITY]);

/** The record goes with each chunk, so neither is ever there without the other. */
export async function storeTake(record: TakeRecord, chunk?: TakeChunk): Promise<void> {
  const writing = (await database()).transaction(['takes', 'chunks'], 'readwrite');
  const writes = [writing.objectStore('takes').put(record), chunk && writing.objectStore('chunks').put(chunk)];
  writing.commit();
  await Promise.all([...writes, writing.done]);
}

export async function storedTakes(): Promise<TakeRecord[]> {
  return (await database()).getAll('takes');
}

export async function storedChunks(takeId: string): Promise<TakeChunk[]> {
  return (await database()).getAll('chunks', chunksOf(takeId));
}

export async function removeTake(takeId: string): Promise<void> {
  const writing = (await database()).transaction(['takes', 'chunks'], 'readwrite');
  await Promise.all([
    writing.objectStore('takes').delete(takeId),
    writing.objectStore('chunks').delete(chunksOf(takeId)),
    writing.done,
  ]);
}

const lockName = (takeId: string) => `runthrough-take/${takeId}`;

/** Keeps other tabs from offering a take that this one has open. A tab that closes lets go by itself. */
export function holdTake(takeId: string): () => void {
  const holding = new AbortController();
  const released = new Promise((resolve) => holding.signal.addEventListener('abort', resolve));
  navigator.locks?.request(lockName(takeId), { signal: holding.signal }, () => released).catch(() => undefined);
  return () => holding.abort();
}

/** Those of one person that no tab has open, oldest first. */
export async function unsavedTakes(userId: string): Promise<TakeRecord[]> {
  const takes = (await storedTakes()).filter((take) => take.userId === userId);
  const { held = [] } = (takes.length > 0 && (await navigator.locks?.query())) || {};
  return takes
    .filter(({ id }) => !held.some(({ name }) => name === lockName(id)))
    .sort((a, b) => a.startedAt.localeCompare(b.startedAt));
}
