import { CACHE_FOLDER, type Services } from '@runthrough/server';

/** Drops the oldest cached files until the rest fit the limit. */
export async function trimCache({ files, config }: Services): Promise<void> {
  const cached = [];
  for (const folder of await files.list(CACHE_FOLDER)) {
    const folderKey = `${CACHE_FOLDER}/${folder.name}`;
    for (const file of await files.list(folderKey)) cached.push({ ...file, key: `${folderKey}/${file.name}` });
  }

  let keptBytes = 0;
  for (const file of cached.toSorted((a, b) => b.modifiedAt.getTime() - a.modifiedAt.getTime())) {
    keptBytes += file.sizeBytes;
    if (keptBytes > config.limits.cacheBytes) await files.remove(file.key);
  }
}
