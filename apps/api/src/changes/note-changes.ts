import type { Transaction } from '@runthrough/server';
import type { Scope } from '../scope.ts';

/** Remembers who touched these things last, for "since you last opened it". The caller holds the routine's lock. */
export async function noteChanges(
  tx: Transaction,
  { user }: Scope,
  routineId: string,
  subjectIds: string[],
): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO "Change" ("subjectId", "userId", "routineId", "changedAt")
    SELECT id, ${user.id}, ${routineId}::uuid, ${new Date()} FROM unnest(${subjectIds}::uuid[]) AS id
    ON CONFLICT ("subjectId", "userId") DO UPDATE SET "changedAt" = excluded."changedAt"`;
}
