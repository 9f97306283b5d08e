import { removeLeftovers } from '@runthrough/server';
import { keepingAnAdmin } from '../admin/users.ts';
import { Refusal } from '../http/refusal.ts';
import type { Scope } from '../scope.ts';

/** Takes along every troupe that nobody else is in, with its files. Nothing goes to the trash. */
export async function deleteAccount(scope: Scope): Promise<void> {
  const userId = scope.user.id;
  const troupeIds = await scope.db.$transaction(async (tx) => {
    // Two owners who leave at once must not each count on the other.
    const mine = await tx.$queryRaw<{ id: string }[]>`
      SELECT id FROM "Troupe" WHERE id IN (SELECT "troupeId" FROM "Membership" WHERE "userId" = ${userId})
      ORDER BY id FOR NO KEY UPDATE`;
    const id = { in: mine.map((troupe) => troupe.id) };
    const someoneElse = { userId: { not: userId } };
    const orphaned = await tx.troupe.findFirst({
      where: { id, memberships: { some: someoneElse, none: { ...someoneElse, role: 'owner' } } },
    });
    if (orphaned) {
      throw new Refusal('in-use', `You are the only owner of “${orphaned.name}”. Make someone else an owner first.`);
    }
    await tx.troupe.deleteMany({ where: { id, memberships: { none: someoneElse } } });
    await keepingAnAdmin(tx, () => tx.user.delete({ where: { id: userId } }));
    return id.in;
  });
  for (const troupeId of troupeIds) await scope.events.publish(troupeId);
  await removeLeftovers(scope);
}
