import type { Transaction } from '@runthrough/server';
import type { Scope } from '../scope.ts';

/**
 * Every change to a routine or its contents goes through here. Touching the routine's row locks it, so changes take
 * turns and rules such as "no duplicate part" hold under concurrency. Afterwards, open pages are told.
 */
export async function editRoutine<Result>(
  { db, events }: Scope,
  routineId: string,
  change: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  const result = await db.$transaction(async (tx) => {
    await touchRoutine(tx, routineId);
    return change(tx);
  });
  await events.publish(routineId);
  return result;
}

export async function touchRoutine(tx: Transaction, id: string): Promise<void> {
  await tx.routine.update({ where: { id }, data: { updatedAt: new Date() }, select: { id: true } });
}
