import { CACHE_FOLDER, type Services } from '@runthrough/server';

/** Drops the cached files that were used longest ago, until the rest fit the limit. */
export async function trimCache({ files, config }: Services): Promise<void> {
  const cached = [];
  for (const folder of await files.list(CACHE_FOLDER)) {
    const folderKey = `${CACHE_FOLDER}/${folder.name}`;
    for (const file of await files.list(folderKey)) cached.push({ ...file, key: `${folderKey}/${file.name}` });
  }

  let keptBytes = 0;
  for (const [index, file] of cached.sort((a, b) => b.usedAt.getTime() - a.usedAt.getTime()).entries()) {
    keptBytes += file.sizeBytes;
    // Someone is waiting for the newest.
    if (index > 0 && keptBytes > config.limits.cacheBytes) await files.remove(file.key);
  }
}
