import { isLongEnoughForPart, MIN_PART_SECONDS, overlapOf } from '@runthrough/shared';
import type { LoopChanges, NewLoop, SavedLoop } from '@runthrough/shared/api';
import { loopFor, partFor } from '../access/access.ts';
import { freshChanges } from '../http/fresh-changes.ts';
import { Refusal } from '../http/refusal.ts';
import type { Scope } from '../scope.ts';

export const MAX_LOOPS_PER_PART = 100;

export function presentLoop({ id, partId, title, startSeconds, endSeconds }: SavedLoop): SavedLoop {
  return { id, partId, title, startSeconds, endSeconds };
}

export async function createLoop(scope: Scope, partId: string, fields: NewLoop): Promise<SavedLoop> {
  const part = await partFor(scope, partId, 'view');
  const range = overlapOf(fields, part);
  if (!isLongEnoughForPart(range)) {
    throw new Refusal('invalid', `A loop must cover at least ${MIN_PART_SECONDS} seconds of its part.`);
  }
  const mine = { userId: scope.user.id, partId };
  if ((await scope.db.savedLoop.count({ where: mine })) >= MAX_LOOPS_PER_PART) {
    throw new Refusal('limit-reached', `You can keep at most ${MAX_LOOPS_PER_PART} loops on a part. Delete one first.`);
  }
  return presentLoop(await scope.db.savedLoop.create({ data: { ...mine, ...range, title: fields.title } }));
}

export async function changeLoop(scope: Scope, id: string, changes: LoopChanges): Promise<SavedLoop> {
  await loopFor(scope, id);
  const loop = await scope.db.$transaction(async (tx) => {
    await tx.$executeRaw`SELECT 1 FROM "SavedLoop" WHERE id = ${id}::uuid FOR UPDATE`;
    const data = freshChanges(await tx.savedLoop.findUniqueOrThrow({ where: { id } }), changes);
    return tx.savedLoop.update({ where: { id }, data });
  });
  return presentLoop(loop);
}

export async function deleteLoop(scope: Scope, id: string): Promise<void> {
  await loopFor(scope, id);
  await scope.db.savedLoop.deleteMany({ where: { id } });
}
