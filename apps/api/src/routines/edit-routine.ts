import type { Transaction } from '@runthrough/server';
import { noteChanges } from '../changes/note-changes.ts';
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

/** The same, for a change that the others should hear about when they next open the routine. */
export function editInRoutine<Result>(
  scope: Scope,
  routineId: string,
  subjectId: string,
  change: (tx: Transaction) => Promise<Result>,
) {
  return editRoutine(scope, routineId, async (tx) => {
    await noteChanges(tx, scope, routineId, [subjectId]);
    return change(tx);
  });
}

export async function touchRoutine(tx: Transaction, id: string): Promise<void> {
  await tx.routine.update({ where: { id }, data: { updatedAt: new Date() }, select: { id: true } });
}

/** Takes a turn like an edit, for what is none: the routine keeps its place in the library. */
export async function lockRoutine(tx: Transaction, id: string): Promise<void> {
  await tx.$executeRaw`SELECT 1 FROM "Routine" WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
}
