import type { Routine } from '@runthrough/shared/api';
import { authorize, routineFor } from '../access/access.ts';
import { matchMoveTypes, moveTypesOf } from '../move-types/move-types.ts';
import { assertWithinQuota } from '../originals/quota.ts';
import type { Scope } from '../scope.ts';
import { revokeOrphanedShares } from '../shares/shares.ts';
import { editTroupe, lockTroupe } from '../troupes/edit-troupe.ts';
import { touchRoutine } from './edit-routine.ts';
import { readRoutine } from './routines.ts';

/** It arrives as a draft, with its move types, and assigned only to those who are in both troupes. */
export async function transferRoutine(scope: Scope, id: string, troupeId: string): Promise<Routine> {
  const { troupeId: fromId } = await routineFor(scope, id, 'edit');
  await authorize(scope, troupeId, 'edit', 'troupe');
  if (fromId === troupeId) return readRoutine(scope, id);

  // Always in the same order, or two routines that cross would wait for each other.
  const [firstId, secondId] = fromId < troupeId ? [fromId, troupeId] : [troupeId, fromId];
  await editTroupe(scope, firstId, async (tx) => {
    await lockTroupe(tx, secondId);
    await touchRoutine(tx, id);
    await tx.routine.update({
      where: { id, troupeId: fromId, deletedAt: null },
      data: { troupeId, folderId: null, isDraft: true },
    });
    await tx.video.updateMany({ where: { routineId: id, dancerId: null }, data: { troupeId } });
    // They were filmed for the coaches of the old troupe, where nobody could reach them any more.
    await tx.video.updateMany({
      where: { routineId: id, troupeId: fromId, deletedAt: null },
      data: { deletedAt: new Date() },
    });
    // Private ones too. Their owners have them again whenever they and the routine share a troupe.
    await tx.recording.updateMany({ where: { routineId: id }, data: { troupeId } });
    await assertWithinQuota(tx, scope.config, troupeId, 0);
    await revokeOrphanedShares(tx, troupeId);

    const part = { routineId: id };
    const used = await tx.move.groupBy({ by: ['typeId'], where: { part } });
    const types = (await moveTypesOf(tx, fromId)).filter((type) => used.some(({ typeId }) => typeId === type.id));
    for (const [oldId, typeId] of await matchMoveTypes(tx, troupeId, types)) {
      await tx.move.updateMany({ where: { part, typeId: oldId }, data: { typeId } });
    }
    await tx.assignment.deleteMany({
      where: { OR: [{ part }, { move: { part } }], user: { memberships: { none: { troupeId } } } },
    });
  });
  await scope.events.publish(id);
  return readRoutine(scope, id);
}
