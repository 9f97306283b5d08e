import { Color, type RecentRoutine, type Visit } from '@runthrough/shared/api';
import { routineFor, visibleRoutines } from '../access/access.ts';
import { notFound } from '../http/refusal.ts';
import type { Scope } from '../scope.ts';

const RECENT_COUNT = 5;

export async function noteVisit(scope: Scope, routineId: string, { partId }: Visit): Promise<void> {
  await routineFor(scope, routineId, 'view');
  if (partId && !(await scope.db.part.findUnique({ where: { id: partId, routineId } }))) throw notFound('part');
  const key = { userId: scope.user.id, routineId };
  const visit = { partId, visitedAt: new Date() };
  await scope.db.visit.upsert({ where: { userId_routineId: key }, create: { ...key, ...visit }, update: visit });
}

export async function recentRoutines(scope: Scope): Promise<RecentRoutine[]> {
  const visits = await scope.db.visit.findMany({
    where: { userId: scope.user.id, routine: visibleRoutines(scope) },
    orderBy: { visitedAt: 'desc' },
    take: RECENT_COUNT,
    include: { routine: true, part: { where: { deletedAt: null } } },
  });
  return visits.map(({ routine, part, visitedAt }) => ({
    routine: { id: routine.id, title: routine.title },
    part: part && { id: part.id, title: part.title, color: Color.parse(part.color) },
    visitedAt: visitedAt.toISOString(),
  }));
}
