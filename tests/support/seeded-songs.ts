import { randomUUID } from 'node:crypto';
import { fileKeys } from '@runthrough/server';

/** For each service, the first track that was made of each file. */
const sourcesByDatabase = new WeakMap();

/**
 * A playable track, for a test that needs one and is not about making it. Each file goes through the worker once,
 * in an account that nobody touches; from then on its rows and files are copied.
 */
export async function seedSong({ db, files }, routineId, file, convert) {
  const sources = sourcesByDatabase.get(db) ?? new Map();
  sourcesByDatabase.set(db, sources);
  if (!sources.has(file)) sources.set(file, convert());
  const sourceId = await sources.get(file);

  const { grid, createdAt, keptTimes, ...track } = await db.track.findUniqueOrThrow({
    where: { id: sourceId },
    include: { grid: true },
  });
  const id = randomUUID();
  for (const keyOf of [fileKeys.original, ...fileKeys.madeFromTrack]) await files.copy(keyOf(sourceId), keyOf(id));
  await db.track.create({ data: { ...track, id, routineId, grid: { create: { detection: grid.detection } } } });
  return id;
}
