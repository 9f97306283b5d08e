import type { Transaction } from '@runthrough/server';
import type { Role, Troupe } from '@runthrough/shared/api';
import { may } from '../access/policy.ts';
import { notFound, Refusal } from '../http/refusal.ts';
import type { Scope } from '../scope.ts';
import { revokeOrphanedShares } from '../shares/shares.ts';
import { manageTroupe } from './edit-troupe.ts';
import { readTroupe } from './troupes.ts';

export async function changeRole(scope: Scope, troupeId: string, userId: string, role: Role): Promise<Troupe> {
  await manageTroupe(scope, troupeId, async (tx) => {
    const { count } = await tx.membership.updateMany({ where: { troupeId, userId }, data: { role } });
    if (count === 0) throw notFound('member');
    if (!may(role, 'manage')) await endOwnership(tx, troupeId, userId);
    await revokeOrphanedShares(tx, troupeId);
  });
  return readTroupe(scope, troupeId);
}

/** Anyone may leave. Their comments stay, and their notes and progress are there again if they come back. */
export async function removeMember(scope: Scope, troupeId: string, userId: string): Promise<void> {
  const change = async (tx: Transaction) => {
    const { count } = await tx.membership.deleteMany({ where: { troupeId, userId } });
    if (count === 0) throw notFound('member');
    await endOwnership(tx, troupeId, userId);
    await revokeOrphanedShares(tx, troupeId);
    const part = { routine: { troupeId } };
    await tx.assignment.deleteMany({ where: { userId, OR: [{ part }, { move: { part } }] } });
  };
  await manageTroupe(scope, troupeId, change, userId === scope.user.id ? 'view' : 'manage');
}

/** An owner's invitations go when they do, or one of those would let them back in. */
async function endOwnership(tx: Transaction, troupeId: string, userId: string): Promise<void> {
  if ((await tx.membership.count({ where: { troupeId, role: 'owner' } })) === 0) {
    throw new Refusal('in-use', 'A troupe needs an owner. Make someone else an owner first.');
  }
  await tx.invite.deleteMany({ where: { troupeId, makerId: userId } });
}
