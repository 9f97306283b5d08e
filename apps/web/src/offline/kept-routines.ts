import type { Routine } from '@runthrough/shared/api';
import { ApiError, briefly, messageOf } from '../api/request.ts';
import { Store } from '../store.ts';
import { downloadFiles } from './download-files.ts';
import { KeptCopy, type KeptRecord, keptRoutineIds, readRecord, removeCopy } from './kept-copy.ts';
import { filesOf, isAllPrepared, type KeptFile, musicFilesOf, totalBytesOf, withVideosMeasured } from './kept-files.ts';
import { canWorkOffline, storeApp } from './service-worker-link.ts';

/** What was found on the device when it was last looked at. */
export interface KeptRoutine extends Pick<KeptRecord, 'hasVideos' | 'isBehind' | 'checkedAt'> {
  id: string;
  title: string;
  sizeBytes: number;
  /** The first thing that stands between it and a rehearsal with no server. */
  lacks: 'files' | 'song' | 'app' | null;
  /** Null unless it is downloading. */
  fraction: number | null;
  /** Why the last download stopped. */
  problem: string | null;
}

/** The routines on this device, by id. */
class KeptRoutines extends Store<Record<string, KeptRoutine>> {
  /** By routine: what stops the work on it, and the newest version that it has still to catch up with. */
  readonly #work = new Map<string, { stopping: AbortController; newest?: Routine }>();

  /** Keeps a routine, or changes whether with its videos. */
  async keep(userId: string, routine: Routine, hasVideos: boolean): Promise<void> {
    this.#stop(routine.id);
    // Asks the browser not to clear the copies when it is short of room. It may say no.
    navigator.storage?.persist?.().catch(() => undefined);
    await inTurn(routine.id, async () => {
      const copy = await KeptCopy.open(routine.id);
      const before = await readRecord(routine.id);
      const record = recordOf({ userId, hasVideos }, before?.routine ?? routine);
      await copy.writeRecord(before ? { ...before, hasVideos, urls: record.urls } : record);
    }).catch((error) => Promise.reject(new Error(problemOf(error))));
    await this.#inspect(routine.id, { fraction: 0, problem: null, lacks: 'files' });
    await this.#refresh(routine.id).catch((error) =>
      this.#inspect(routine.id, { fraction: null, problem: problemOf(error) }),
    );
  }

  async remove(routineId: string): Promise<void> {
    this.#stop(routineId);
    await removeCopy(routineId);
    this.#show(routineId, null);
  }

  /** Without an account to spare, all of them. */
  async removeOthersThan(userId: string | null): Promise<void> {
    for (const id of canWorkOffline() ? await keptRoutineIds() : []) {
      if ((await readRecord(id))?.userId !== userId) await this.remove(id);
    }
  }

  /** Looks at what is really there, since a browser may clear it at any time. */
  async inspectAll(): Promise<void> {
    for (const id of new Set([...Object.keys(this.state), ...(await keptRoutineIds())])) await this.#inspect(id);
  }

  /** Asks the server for the newest version of each. */
  async refreshAll(): Promise<void> {
    for (const id of await keptRoutineIds()) await this.#refresh(id).catch(() => undefined);
  }

  /** Someone who may no longer see a routine does not keep it either. */
  async noteFailedRead(routineId: string, error: unknown): Promise<void> {
    if (canWorkOffline() && error instanceof ApiError && error.code === 'not-found') await this.remove(routineId);
  }

  /** Brings a routine's copy, if it has one, in line with a version that has just come from the server. */
  async follow(routine: Routine): Promise<void> {
    if (!canWorkOffline()) return;
    const work = this.#work.get(routine.id) ?? { stopping: new AbortController() };
    this.#work.set(routine.id, work);
    work.newest = routine;
    await inTurn(routine.id, async () => {
      const { newest, stopping } = work;
      work.newest = undefined;
      const record = newest && !stopping.signal.aborted && (await readRecord(routine.id));
      if (record) await this.#update(record, recordOf(record, newest), stopping.signal);
    });
  }

  async #refresh(id: string): Promise<void> {
    const routine = await briefly<Routine>('GET', `/routines/${id}`).catch(async (error) => {
      await this.noteFailedRead(id, error);
      throw error;
    });
    await this.follow(routine);
  }

  /** The old version stays whole until the new one's music is here. A video that does not arrive holds nothing else up. */
  async #update(before: KeptRecord, record: KeptRecord, signal: AbortSignal): Promise<void> {
    const { routine, hasVideos } = record;
    let problem: string | null = null;
    try {
      const copy = await KeptCopy.open(routine.id);
      const held = await copy.heldUrls();
      const missing = await withVideosMeasured(
        filesOf(routine, hasVideos).filter(({ url }) => !held.has(url)),
        routine,
      );
      const music = musicFilesOf(routine).filter(({ url }) => !held.has(url));
      const download = (files: KeptFile[], doneBytes: number) =>
        downloadFiles(copy, files, signal, (bytes) =>
          this.#showProgress(routine.id, (doneBytes + bytes) / totalBytesOf(missing)),
        );

      if (music.some(({ url }) => !before.urls.includes(url)) && !signal.aborted)
        await copy.writeRecord({ ...before, isBehind: true });
      if (missing.length > 0) await this.#inspect(routine.id, { fraction: 0, problem, lacks: 'files' });
      await download(music, 0);
      if (!signal.aborted) await copy.writeRecord(record);
      await download(missing.slice(music.length), totalBytesOf(music));
    } catch (error) {
      if (!signal.aborted) problem = problemOf(error);
    }
    await this.#inspect(routine.id, { fraction: null, problem });
  }

  async #inspect(id: string, news: Partial<KeptRoutine> = {}): Promise<void> {
    const record = await readRecord(id);
    if (!record) return this.#show(id, null);
    const { routine, urls, hasVideos, isBehind, checkedAt } = record;
    const copy = await KeptCopy.open(id);
    const [held, sizeBytes] = [await copy.heldUrls(), await copy.sizeBytes()];
    const lacks =
      news.lacks ??
      (await lackOf(
        routine,
        urls.every((url) => held.has(url)),
      ));
    // It may have been removed while the app was being stored.
    if (!(await readRecord(id))) return this.#show(id, null);
    const found = { id, title: routine.title, hasVideos, isBehind, checkedAt, sizeBytes, lacks };
    this.#show(id, { fraction: null, problem: null, ...this.state[id], ...found, ...news });
  }

  #showProgress(id: string, exactFraction: number): void {
    const [kept, fraction] = [this.state[id], Math.floor(exactFraction * 100) / 100];
    if (kept && kept.fraction !== fraction) this.#show(id, { ...kept, fraction });
  }

  #show(id: string, kept: KeptRoutine | null): void {
    const { [id]: before, ...others } = this.state;
    if (kept || before) this.set(kept ? { ...this.state, [id]: kept } : others);
  }

  #stop(routineId: string): void {
    this.#work.get(routineId)?.stopping.abort();
    this.#work.delete(routineId);
  }
}

function recordOf({ userId, hasVideos }: Pick<KeptRecord, 'userId' | 'hasVideos'>, routine: Routine): KeptRecord {
  const urls = filesOf(routine, hasVideos).map(({ url }) => url);
  return { format: 1, userId, routine, hasVideos, urls, isBehind: false, checkedAt: new Date().toISOString() };
}

async function lackOf(routine: Routine, hasFiles: boolean): Promise<KeptRoutine['lacks']> {
  if (!hasFiles) return 'files';
  if (!isAllPrepared(routine)) return 'song';
  return (await storeApp()) ? null : 'app';
}

/** Also with other tabs, which would drop each other's files. */
function inTurn(routineId: string, work: () => Promise<void>): Promise<void> {
  return navigator.locks.request(`runthrough.kept/${routineId}`, work);
}

function problemOf(error: unknown): string {
  const isFull = error instanceof Error && error.name === 'QuotaExceededError';
  return isFull ? 'This device is out of room. Leave the videos out, or remove another routine.' : messageOf(error);
}

export const keptRoutines = new KeptRoutines({});
