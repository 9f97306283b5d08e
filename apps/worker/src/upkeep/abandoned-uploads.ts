import { fileKeys, removeLeftovers, type Services } from '@runthrough/server';

/** Long enough to go on at home with what was begun in the studio. */
const KEPT_MS = 48 * 3_600_000;

/** Drops each resumable upload that nothing has been added to for two days. */
export async function dropAbandonedUploads(services: Services, now: Date): Promise<void> {
  const { db, files } = services;
  const before = new Date(now.getTime() - KEPT_MS);
  const recent = (await files.list(fileKeys.uploadFolder)).filter(({ modifiedAt }) => modifiedAt >= before);
  const old = await db.upload.findMany({ where: { createdAt: { lt: before } } });
  const ids = old.map(({ id }) => id).filter((id) => !recent.some(({ name }) => name === id));
  await db.upload.deleteMany({ where: { id: { in: ids } } });
  await removeLeftovers(services);
}
