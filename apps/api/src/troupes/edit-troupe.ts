import type { Transaction } from '@runthrough/server';
import { authorize } from '../access/access.ts';
import type { Action } from '../access/policy.ts';
import { Refusal } from '../http/refusal.ts';
import type { Scope } from '../scope.ts';

/**
 * Changes to a troupe's library take turns on its row: its folders, what is in them, its move types and its quota.
 * Whoever needs a routine's lock as well takes this one first.
 */
export function editTroupe<Result>(
  { db }: Scope,
  troupeId: string,
  change: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  return db.$transaction(async (tx) => {
    await lockTroupe(tx, troupeId);
    return change(tx);
  });
}

export async function lockTroupe(tx: Transaction, troupeId: string): Promise<void> {
  await tx.$executeRaw`SELECT 1 FROM "Troupe" WHERE id = ${troupeId}::uuid FOR NO KEY UPDATE`;
}

/** For changes to who is in a troupe. Every open page of it then has its access checked again. */
export async function manageTroupe<Result>(
  scope: Scope,
  troupeId: string,
  change: (tx: Transaction, troupe: { name: string }) => Promise<Result>,
  action: Action = 'manage',
): Promise<Result> {
  const result = await editTroupe(scope, troupeId, async (tx) => {
    // Asked under the lock, or two owners could remove each other.
    await authorize({ ...scope, db: tx }, troupeId, action, 'troupe');
    const troupe = await tx.troupe.findUniqueOrThrow({ where: { id: troupeId } });
    if (troupe.personalUserId)
      throw new Refusal('invalid', 'Your own routines are yours alone. Make a troupe to share with others.');
    return change(tx, troupe);
  });
  await scope.events.publish(troupeId);
  return result;
}
