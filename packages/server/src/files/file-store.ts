import { randomUUID } from 'node:crypto';
import { access, constants, copyFile, link, mkdir, open, readdir, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { errorCode } from '../startup-error.ts';

/** Files that are still being written. */
export const DRAFT_FOLDER = 'drafts';

export interface FileStore {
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
}

export async function openFileStore(dataDir: string): Promise<FileStore> {
  const root = join(dataDir, 'files');
  const pathOf = (key: string) => join(root, key);
  await mkdir(pathOf(DRAFT_FOLDER), { recursive: true, mode: 0o700 });

  const store: FileStore = {
    pathOf,

    write: (key, produce) =>
      store.withDraft(async (draftPath) => {
        const result = await produce(draftPath);
        await sync(draftPath);
        const folder = dirname(pathOf(key));
        await mkdir(folder, { recursive: true });
        await rename(draftPath, pathOf(key));
        await sync(folder);
        return result;
      }),

    async withDraft(use) {
      const draftPath = pathOf(`${DRAFT_FOLDER}/${randomUUID()}`);
      try {
        return await use(draftPath);
      } finally {
        await rm(draftPath, { force: true });
      }
    },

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
  };
  return store;
}

/** No file is changed once it is whole, so where the file system has hard links, a copy takes no room. */
export function linkOrCopy(fromPath: string, toPath: string): Promise<void> {
  return link(fromPath, toPath).catch(() => copyFile(fromPath, toPath));
}

async function sync(path: string): Promise<void> {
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
