import type { Prisma } from '@runthrough/server';
import { lengthOf } from '@runthrough/shared';
import { Color, Id, type Page, type RoutinePageQuery, type RoutineSummary } from '@runthrough/shared/api';
import { visibleRoutines } from '../access/access.ts';
import { changedRoutineIds } from '../changes/changes.ts';
import { badCursor } from '../http/paging.ts';
import type { Scope } from '../scope.ts';
import { routineFields } from './routines.ts';
import { thumbnailOf } from './thumbnail.ts';

/** Most recently edited first. */
export async function listRoutines(scope: Scope, query: RoutinePageQuery): Promise<Page<RoutineSummary>> {
  const { cursor, limit, troupeId } = query;
  const folderId = query.folderId === 'none' ? null : query.folderId;
  const rows = await scope.db.routine.findMany({
    where: { troupeId, folderId, AND: [visibleRoutines(scope), cursor ? after(cursor) : {}] },
    orderBy: [{ updatedAt: 'desc' }, { id: 'desc' }],
    take: limit + 1,
    include: {
      parts: {
        where: { deletedAt: null },
        orderBy: { position: 'asc' },
        select: { id: true, color: true, startSeconds: true, endSeconds: true, trackId: true },
      },
      tracks: {
        where: { deletedAt: null },
        orderBy: { createdAt: 'asc' },
        select: { id: true, durationSeconds: true, outline: true },
      },
    },
  });
  const changedIds = await changedRoutineIds(
    scope,
    rows.map(({ id }) => id),
  );
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    items: rows.slice(0, limit).map((routine) => ({
      ...routineFields(routine),
      parts: routine.parts.map((part) => ({
        id: part.id,
        color: Color.parse(part.color),
        lengthSeconds: lengthOf(part),
      })),
      hasChanges: changedIds.has(routine.id),
      thumbnail: thumbnailOf(routine),
    })),
    nextCursor: last ? `${last.updatedAt.getTime()}_${last.id}` : null,
  };
}

/** The cursor holds the sort key itself, so editing or deleting that routine does not upset the paging. */
function after(cursor: string): Prisma.RoutineWhereInput {
  const [, milliseconds, id] = /^(\d{1,13})_(.+)$/.exec(cursor) ?? [];
  if (!Id.safeParse(id).success) throw badCursor();
  const updatedAt = new Date(Number(milliseconds));
  return { OR: [{ updatedAt: { lt: updatedAt } }, { updatedAt, id: { lt: id } }] };
}
