import { purgeTrash, type Services } from '@runthrough/server';
import { TRASH_DAYS } from '@runthrough/shared';
import { dropAbandonedUploads } from './abandoned-uploads.ts';

const HOUR_MS = 3_600_000;

/** Empties old trash, with its files, and removes what has expired. */
export async function cleanUp(services: Services, now = new Date()): Promise<void> {
  const { db } = services;
  const longAgo = new Date(now.getTime() - TRASH_DAYS * 24 * HOUR_MS);
  // Tapes last as long as the trash, so that none outlasts what it was made from.
  await db.tape.deleteMany({ where: { orderedAt: { lt: longAgo } } });
  await purgeTrash(services, { deletedBefore: longAgo });
  const expired = { where: { expiresAt: { lt: now } } };
  await db.$transaction([
    db.session.deleteMany(expired),
    db.invite.deleteMany(expired),
    db.passwordReset.deleteMany(expired),
    db.attempts.deleteMany(expired),
    db.heartbeat.deleteMany({ where: { beatAt: { lt: new Date(now.getTime() - 24 * HOUR_MS) } } }),
  ]);
  await dropAbandonedUploads(services, now);
}
