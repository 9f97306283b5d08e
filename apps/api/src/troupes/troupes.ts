import { removeLeftovers } from '@runthrough/server';
import type { Troupe, TroupeChanges } from '@runthrough/shared/api';
import { authorize } from '../access/access.ts';
import { may } from '../access/policy.ts';
import { freshChanges } from '../http/fresh-changes.ts';
import { Refusal } from '../http/refusal.ts';
import type { Scope } from '../scope.ts';
import { manageTroupe } from './edit-troupe.ts';

export async function readTroupe(scope: Scope, id: string): Promise<Troupe> {
  const role = await authorize(scope, id, 'view', 'troupe');
  const { name, personalUserId, memberships } = await scope.db.troupe.findUniqueOrThrow({
    where: { id },
    include: { memberships: { include: { user: true }, orderBy: [{ role: 'asc' }, { createdAt: 'asc' }] } },
  });
  const members = memberships.map(({ user, ...membership }) => ({
    userId: user.id,
    name: user.name,
    email: may(role, 'manage') ? user.email : null,
    role: membership.role,
    joinedAt: membership.createdAt.toISOString(),
  }));
  return { id, name, isPersonal: personalUserId !== null, role, members };
}

export async function createTroupe(scope: Scope, name: string): Promise<Troupe> {
  const { troupesPerOwner } = scope.config.limits;
  const owned = { userId: scope.user.id, role: 'owner', troupe: { personalUserId: null } } as const;
  if ((await scope.db.membership.count({ where: owned })) >= troupesPerOwner) {
    throw new Refusal('limit-reached', `You can own at most ${troupesPerOwner} troupes (MAX_TROUPES_PER_OWNER).`);
  }
  const { id } = await scope.db.troupe.create({
    data: { name, memberships: { create: { userId: scope.user.id, role: 'owner' } } },
  });
  return readTroupe(scope, id);
}

export async function changeTroupe(scope: Scope, id: string, changes: TroupeChanges): Promise<Troupe> {
  await manageTroupe(scope, id, (tx, troupe) =>
    tx.troupe.update({ where: { id }, data: freshChanges(troupe, changes) }),
  );
  return readTroupe(scope, id);
}

/** It cannot be undone, so it takes a troupe that has been cleared first. */
export async function deleteTroupe(scope: Scope, id: string): Promise<void> {
  await manageTroupe(scope, id, async (tx) => {
    if ((await tx.routine.count({ where: { troupeId: id, deletedAt: null } })) > 0) {
      throw new Refusal(
        'in-use',
        'This troupe still has routines. Move them to another troupe, or delete them, first.',
      );
    }
    await tx.troupe.delete({ where: { id } });
  });
  await removeLeftovers(scope);
}
