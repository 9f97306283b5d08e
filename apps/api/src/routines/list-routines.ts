import type { Prisma } from '@runthrough/server';
import { lengthOf } from '@runthrough/shared';
import { Id, PartColorName, type RoutinePage, type RoutinePageQuery } from '@runthrough/shared/api';
import { visibleRoutines } from '../access/access.ts';
import { Refusal } from '../http/refusal.ts';
import type { Scope } from '../scope.ts';
import { routineFields } from './routines.ts';

/** Most recently edited first. */
export async function listRoutines(scope: Scope, { cursor, limit }: RoutinePageQuery): Promise<RoutinePage> {
  const rows = await scope.db.routine.findMany({
    where: { AND: [visibleRoutines(scope), cursor ? after(cursor) : {}] },
    orderBy: [{ updatedAt: 'desc' }, { id: 'desc' }],
    take: limit + 1,
    include: {
      parts: {
        where: { deletedAt: null },
        orderBy: { position: 'asc' },
        select: { id: true, color: true, startSeconds: true, endSeconds: true },
      },
    },
  });
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    items: rows.slice(0, limit).map((routine) => ({
      ...routineFields(routine),
      parts: routine.parts.map((part) => ({
        id: part.id,
        color: PartColorName.parse(part.color),
        lengthSeconds: lengthOf(part),
      })),
    })),
    nextCursor: last ? `${last.updatedAt.getTime()}_${last.id}` : null,
  };
}

/** The cursor holds the sort key itself, so editing or deleting that routine does not upset the paging. */
function after(cursor: string): Prisma.RoutineWhereInput {
  const [, milliseconds, id] = /^(\d{1,13})_(.+)$/.exec(cursor) ?? [];
  if (!Id.safeParse(id).success) throw new Refusal('invalid', 'The cursor is not one that this server gave out.');
  const updatedAt = new Date(Number(milliseconds));
  return { OR: [{ updatedAt: { lt: updatedAt } }, { updatedAt, id: { lt: id } }] };
}
