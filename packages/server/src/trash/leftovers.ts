import { fileKeys } from '../files/file-keys.ts';
import type { Services } from '../services.ts';

/** By the name of each table that has the `note_leftover` trigger. */
const FILES_OF_ROW = {
  Track: fileKeys.wholeTrack,
  Recording: fileKeys.wholeRecording,
  Video: fileKeys.wholeVideo,
  Tape: fileKeys.wholeTape,
  Upload: fileKeys.wholeUpload,
  Part: (id: string) => [fileKeys.partFolder(id)],
};
export type RowWithFiles = keyof typeof FILES_OF_ROW;

export const filesOfRow = (kind: RowWithFiles, id: string): string[] => FILES_OF_ROW[kind](id);

/** The PostgreSQL advisory lock that a backup holds, so that no file of its snapshot is removed under it. */
export const BACKUP_LOCK = 72_707_370;

const AT_A_TIME = 200;

/** Removes the files of rows that are gone. Should it be cut short, or meet a backup, the next run does the rest. */
export async function removeLeftovers({ db, files }: Services): Promise<void> {
  const where = { kind: { in: Object.keys(FILES_OF_ROW) }, claimedUntil: null };
  for (let leftovers = await db.leftover.findMany({ where, take: AT_A_TIME }); leftovers.length > 0; ) {
    // A backup that begins after this question has a snapshot in which these rows are gone already.
    const [lock] = await db.$queryRaw<{ isFree: boolean }[]>`
      SELECT pg_try_advisory_xact_lock_shared(${BACKUP_LOCK}::bigint) AS "isFree"`;
    if (!lock?.isFree) return;
    for (const { kind, id } of leftovers) await files.remove(...filesOfRow(kind as RowWithFiles, id));
    await db.leftover.deleteMany({ where: { ...where, id: { in: leftovers.map(({ id }) => id) } } });
    leftovers = leftovers.length < AT_A_TIME ? [] : await db.leftover.findMany({ where, take: AT_A_TIME });
  }
}

/** A claim that has run out belonged to a request that crashed before it had made its rows. */
export async function endLapsedClaims({ db }: Services): Promise<void> {
  await db.$executeRaw`UPDATE "Leftover" SET "claimedUntil" = NULL WHERE "claimedUntil" < now()`;
}
