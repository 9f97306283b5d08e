import { notFound } from '../http/refusal.ts';
import type { Scope } from '../scope.ts';
import { routineFor } from './access.ts';

/** A tape is for whoever may hear its routine. One that holds a private cue is its maker's alone. */
export async function tapeFor(scope: Scope, id: string) {
  const tape = await scope.db.tape.findUnique({
    where: { id, OR: [{ isPrivate: false }, { makerId: scope.user.id }] },
    omit: { score: true },
  });
  if (!tape) throw notFound('tape');
  await routineFor(scope, tape.routineId, 'view');
  // What is in the trash is hidden, and so is a tape that holds any of it.
  const query = { where: { id: { in: tape.sourceIds }, deletedAt: null } };
  const sources = (await scope.db.part.count(query)) + (await scope.db.recording.count(query));
  if (sources < tape.sourceIds.length) throw notFound('tape');
  return tape;
}
