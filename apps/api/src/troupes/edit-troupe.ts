import type { Transaction } from '@runthrough/server';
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
    await tx.$executeRaw`SELECT 1 FROM "Troupe" WHERE id = ${troupeId}::uuid FOR NO KEY UPDATE`;
    return change(tx);
  });
}
