import type { PrivateNoteChanges } from '@runthrough/shared/api';
import { partFor } from '../access/access.ts';
import { freshChanges } from '../http/fresh-changes.ts';
import { assertNoteFits } from '../moves/move-rules.ts';
import type { Scope } from '../scope.ts';

/** The caller has checked access. */
export async function privateNotesIn({ db, user }: Scope, routineId: string): Promise<Record<string, string>> {
  const rows = await db.privateNote.findMany({
    where: { userId: user.id, notes: { not: '' }, part: { routineId, deletedAt: null } },
  });
  return Object.fromEntries(rows.map(({ partId, notes }) => [partId, notes]));
}

/** Nobody is told, not even that there is one. */
export async function changePrivateNote(
  scope: Scope,
  partId: string,
  changes: PrivateNoteChanges,
): Promise<{ notes: string }> {
  await partFor(scope, partId, 'view');
  assertNoteFits(changes.notes, scope.config);
  const key = { userId: scope.user.id, partId };
  const where = { userId_partId: key };
  return scope.db.$transaction(async (tx) => {
    // Writing to the row locks it, so two devices take turns.
    const note = await tx.privateNote.upsert({ where, create: { ...key, notes: '' }, update: { partId } });
    return tx.privateNote.update({ where, data: freshChanges(note, changes) });
  });
}
