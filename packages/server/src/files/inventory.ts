// Holds the database against the file store.
import type { Services } from '../services.ts';
import { CACHE_FOLDER, fileKeys } from './file-keys.ts';

type Store = Pick<Services, 'db' | 'files'>;

const FOLDERS_BY_ID = [
  'originals',
  CACHE_FOLDER,
  ...['tracks', 'parts', 'recordings', 'videos'].map((kind) => `derived/${kind}`),
];

/** The ready rows that lack something which can be made again. */
export async function rowsLackingFiles({ db, files }: Store) {
  const ready = { where: { status: 'ready' }, select: { id: true } } as const;
  async function lacking<Row extends { id: string }>(rows: Row[], keysOf: (row: Row) => string[]): Promise<string[]> {
    const ids = [];
    for (const row of rows) if ((await Promise.all(keysOf(row).map(files.has))).includes(false)) ids.push(row.id);
    return ids;
  }
  const allOf = (keysOf: ((id: string) => string)[]) => (row: { id: string }) => keysOf.map((keyOf) => keyOf(row.id));
  const parts = await db.part.findMany({ ...ready, select: { id: true, audioRevision: true } });
  return {
    tracks: await lacking(await db.track.findMany(ready), allOf(fileKeys.madeFromTrack)),
    parts: await lacking(parts, ({ id, audioRevision }) => [fileKeys.partClip(id, audioRevision)]),
    videos: await lacking(await db.video.findMany(ready), allOf(fileKeys.madeFromVideo)),
    recordings: await lacking(await db.recording.findMany(ready), allOf(fileKeys.madeFromRecording)),
  };
}

/** Sets those rows back to `processing`, where any worker finds them. Returns how many there are. */
export async function orderMissingFiles(store: Store): Promise<number> {
  const { db } = store;
  const lacking = await rowsLackingFiles(store);
  const again = (id: string) => ({ where: { id, status: 'ready' }, data: { status: 'processing' } }) as const;
  for (const id of lacking.tracks) await db.track.updateMany(again(id));
  for (const id of lacking.parts) await db.part.updateMany(again(id));
  for (const id of lacking.videos) await db.video.updateMany(again(id));
  for (const id of lacking.recordings) await db.recording.updateMany(again(id));
  return Object.values(lacking).flat().length;
}

/** The keys of what belongs to no row. The folders are listed first, so a file that is just arriving is not among them. */
export async function orphanedFiles({ db, files }: Store): Promise<string[]> {
  const stored = [];
  for (const folder of FOLDERS_BY_ID)
    for (const { name } of await files.list(folder)) stored.push({ id: name, key: `${folder}/${name}` });
  const rows = await db.$queryRaw<{ id: string }[]>`
    SELECT id::text FROM "Track" UNION ALL SELECT id::text FROM "Part" UNION ALL SELECT id::text FROM "Video"
    UNION ALL SELECT id::text FROM "Recording" UNION ALL SELECT id::text FROM "Tape"
    UNION ALL SELECT id::text FROM "Leftover"`;
  const known = new Set(rows.map(({ id }) => id));
  const orphans = [];
  for (const { id, key } of stored) if (!known.has(id) && (await files.has(key))) orphans.push(key);
  return orphans;
}
