import { DRAFT_FOLDER, fileKeys, type Prisma, type Services } from '@runthrough/server';

const HOUR_MS = 3_600_000;
const TRASH_DAYS = 30;

/** A draft in use is written to all the time, so one this still was left by a crash. */
const ABANDONED_DRAFT_MS = HOUR_MS;

/** Empties old trash, with its files, and removes what crashes have left. */
export async function cleanUp({ db, files }: Services, now = new Date()): Promise<void> {
  const expired = { deletedAt: { lt: new Date(now.getTime() - TRASH_DAYS * 24 * HOUR_MS) } };
  const expiredTracks: Prisma.TrackWhereInput = { OR: [expired, { routine: expired }] };
  const expiredParts: Prisma.PartWhereInput = { OR: [expired, { track: expiredTracks }] };

  // Files go first: should this be cut short, the rows are still there to say what is left.
  for (const { id } of await db.part.findMany({ where: expiredParts, select: { id: true } })) {
    await files.remove(fileKeys.partFolder(id));
  }
  for (const { id } of await db.track.findMany({ where: expiredTracks, select: { id: true } })) {
    await files.remove(...fileKeys.wholeTrack(id));
  }
  await db.move.deleteMany({ where: expired });
  await db.part.deleteMany({ where: expired });
  await db.track.deleteMany({ where: expired });
  await db.routine.deleteMany({ where: expired });
  await db.session.deleteMany({ where: { expiresAt: { lt: now } } });

  for (const { name, modifiedAt } of await files.list(DRAFT_FOLDER)) {
    if (now.getTime() - modifiedAt.getTime() > ABANDONED_DRAFT_MS) await files.remove(`${DRAFT_FOLDER}/${name}`);
  }
}
