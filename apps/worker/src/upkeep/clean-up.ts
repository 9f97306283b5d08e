import { DRAFT_FOLDER, purgeTrash, type Services } from '@runthrough/server';
import { TRASH_DAYS } from '@runthrough/shared';
import { dropAbandonedUploads } from './abandoned-uploads.ts';

const HOUR_MS = 3_600_000;

/** A draft in use is written to all the time, so one this still was left by a crash. */
const ABANDONED_DRAFT_MS = HOUR_MS;

/** Empties old trash, with its files, and removes what crashes have left. */
export async function cleanUp(services: Services, now = new Date()): Promise<void> {
  const { db, files } = services;
  const longAgo = new Date(now.getTime() - TRASH_DAYS * 24 * HOUR_MS);
  // Tapes last as long as the trash, so that none outlasts what it was made from.
  await db.tape.deleteMany({ where: { orderedAt: { lt: longAgo } } });
  await purgeTrash(services, { deletedBefore: longAgo });
  const expired = { where: { expiresAt: { lt: now } } };
  await db.$transaction([
    db.session.deleteMany(expired),
    db.invite.deleteMany(expired),
    db.passwordReset.deleteMany(expired),
    db.wrongGuesses.deleteMany(expired),
  ]);
  await dropAbandonedUploads(services, now);

  for (const { name, modifiedAt } of await files.list(DRAFT_FOLDER)) {
    if (now.getTime() - modifiedAt.getTime() > ABANDONED_DRAFT_MS) await files.remove(`${DRAFT_FOLDER}/${name}`);
  }
}
