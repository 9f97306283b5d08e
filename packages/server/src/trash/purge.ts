import type { Services } from '../services.ts';
import { removeLeftovers } from './leftovers.ts';

/** Deletes what is in the trash for good, with its files: one troupe's, or everybody's. */
export async function purgeTrash(
  services: Services,
  { deletedBefore, troupeId }: { deletedBefore: Date; troupeId?: string },
): Promise<void> {
  const { db } = services;
  const trashed = { deletedAt: { lte: deletedBefore } };
  const routine = { troupeId };
  // Each statement takes all that lies below its rows, so whatever is restored meanwhile is restored whole.
  await db.folder.deleteMany({ where: { ...trashed, troupeId, trashedWithId: null } });
  await db.routine.deleteMany({ where: { ...trashed, troupeId, trashedWithId: null } });
  await db.track.deleteMany({ where: { ...trashed, routine } });
  await db.part.deleteMany({ where: { ...trashed, routine } });
  await db.move.deleteMany({ where: { ...trashed, part: { routine } } });
  await db.marker.deleteMany({ where: { ...trashed, part: { routine } } });
  await db.video.deleteMany({ where: { ...trashed, troupeId } });
  await db.recording.deleteMany({ where: { ...trashed, troupeId } });
  await db.comment.deleteMany({ where: { ...trashed, troupeId } });
  await db.moveType.deleteMany({ where: { ...trashed, troupeId } });
  await removeLeftovers(services);
}
