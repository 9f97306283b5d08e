import { access, constants, copyFile, link, mkdir, open, readdir, rename, rm, stat, statfs } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { errorCode, StartupError } from '../startup-error.ts';
import { DRAFT_FOLDER, Drafts } from './drafts.ts';

/** With less room than this, the next video or the database itself may not fit. */
export const LOW_DISK_BYTES = 500 * 2 ** 20;

export interface FileStore {
  drafts: Drafts;
  /** A local path, for ffmpeg and for serving ranges. */
  pathOf(key: string): string;
  /**
   * `produce` fills a draft, which is then synced and renamed, so a key holds a whole file or none.
   * When `produce` throws, nothing is left.
   */
  write<Result>(key: string, produce: (draftPath: string) => Promise<Result>): Promise<Result>;
  /** Lends a path for a file that is only needed while `use` runs. */
  withDraft<Result>(use: (draftPath: string) => Promise<Result>): Promise<Result>;
  copy(fromKey: string, toKey: string): Promise<void>;
  has(key: string): Promise<boolean>;
  /** `usedAt` is the last reading that the file system has noted, which most do once a day. */
  list(folderKey: string): Promise<{ name: string; modifiedAt: Date; usedAt: Date; sizeBytes: number }[]>;
  /** Removes files or folders. What is already gone is no error. */
  remove(...keys: string[]): Promise<void>;
  assertWritable(): Promise<void>;
  freeBytes(): Promise<number>;
}

export const storeRootOf = (dataDir: string) => join(dataDir, 'files');

export async function openFileStore(dataDir: string): Promise<FileStore> {
  const root = storeRootOf(dataDir);
  const pathOf = (key: string) => join(root, key);
  await mkdir(pathOf(DRAFT_FOLDER), { recursive: true, mode: 0o700 }).catch((error) => {
    throw new StartupError(`The data folder ${dataDir} cannot be written to (${errorCode(error)}). Check DATA_DIR.`);
  });

  const store: FileStore = {
    drafts: new Drafts(root),
    pathOf,

    write: (key, produce) =>
      store.withDraft(async (draftPath) => {
        const result = await produce(draftPath);
        await syncToDisk(draftPath);
        const folder = dirname(pathOf(key));
        await mkdir(folder, { recursive: true });
        await rename(draftPath, pathOf(key));
        await syncToDisk(folder);
        return result;
      }),

    withDraft: (use) => store.drafts.use(use),

    copy: (fromKey, toKey) => store.write(toKey, (path) => linkOrCopy(pathOf(fromKey), path)),

    has: async (key) => (await unlessMissing(stat(pathOf(key)))) !== undefined,

    async list(folderKey) {
      const entries = [];
      for (const name of (await unlessMissing(readdir(pathOf(folderKey)))) ?? []) {
        const stats = await unlessMissing(stat(pathOf(`${folderKey}/${name}`)));
        if (!stats) continue;
        const { mtime, atime, size } = stats;
        entries.push({
          name,
          modifiedAt: mtime,
          usedAt: new Date(Math.max(atime.getTime(), mtime.getTime())),
          sizeBytes: size,
        });
      }
      return entries;
    },

    async remove(...keys) {
      await Promise.all(keys.map((key) => rm(pathOf(key), { recursive: true, force: true, maxRetries: 2 })));
    },

    assertWritable: () => access(pathOf(DRAFT_FOLDER), constants.W_OK),

    freeBytes: () => statfs(root).then(({ bavail, bsize }) => bavail * bsize),
  };
  return store;
}

/** No file is changed once it is whole, so where the file system has hard links, a copy takes no room. */
export function linkOrCopy(fromPath: string, toPath: string): Promise<void> {
  return link(fromPath, toPath).catch(() => copyFile(fromPath, toPath));
}

/** Of a file or a folder. */
export async function syncToDisk(path: string): Promise<void> {
  const handle = await open(path, 'r');
  await handle.sync().finally(() => handle.close());
}

async function unlessMissing<Result>(work: Promise<Result>): Promise<Result | undefined> {
  try {
    return await work;
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    throw error;
  }
}
