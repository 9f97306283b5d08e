import { type Database, Prisma } from '@runthrough/server';
import type { MemberProgress, PartProgress, PracticeReport, ReadinessChoice } from '@runthrough/shared/api';
import { partFor, routineFor } from '../access/access.ts';
import { may } from '../access/policy.ts';
import type { Scope } from '../scope.ts';

const NOT_BEGUN = { readiness: null, passes: 0, seconds: 0, bestSpeedPercent: null, practisedAt: null };

/** By user, for the parts that they have marked or played. The caller has checked access. */
export async function progressIn(
  db: Database,
  routineId: string,
  userIds: string[],
): Promise<Map<string, PartProgress[]>> {
  const where = { userId: { in: userIds }, part: { routineId, deletedAt: null } };
  const [marks, practice] = await Promise.all([
    db.partReadiness.findMany({ where: { ...where, readiness: { not: null } } }),
    db.practice.groupBy({
      by: ['userId', 'partId'],
      where,
      _sum: { passes: true, seconds: true },
      _max: { bestSpeedPercent: true, updatedAt: true },
    }),
  ]);

  const byUser = new Map(userIds.map((userId) => [userId, new Map<string, PartProgress>()]));
  const note = (userId: string, partId: string, fields: Partial<PartProgress>) => {
    const parts = byUser.get(userId);
    parts?.set(partId, { partId, ...NOT_BEGUN, ...parts.get(partId), ...fields });
  };
  for (const { userId, partId, readiness } of marks) note(userId, partId, { readiness });
  for (const { userId, partId, _sum, _max } of practice) {
    const practisedAt = _max.updatedAt?.toISOString() ?? null;
    note(userId, partId, {
      passes: _sum.passes ?? 0,
      seconds: _sum.seconds ?? 0,
      bestSpeedPercent: _max.bestSpeedPercent,
      practisedAt,
    });
  }
  return new Map([...byUser].map(([userId, parts]) => [userId, [...parts.values()]]));
}

/** A coach gets every member, and a dancer only themselves. */
export async function listProgress(scope: Scope, routineId: string): Promise<MemberProgress[]> {
  const { troupeId, role } = await routineFor(scope, routineId, 'view');
  const members = await scope.db.membership.findMany({
    where: { troupeId, ...(!may(role, 'edit') && { userId: scope.user.id }) },
    include: { user: { select: { name: true } } },
    orderBy: { createdAt: 'asc' },
  });
  const progress = await progressIn(
    scope.db,
    routineId,
    members.map(({ userId }) => userId),
  );
  return members.map(({ userId, user, ...member }) => ({
    userId,
    name: user.name,
    role: member.role,
    parts: progress.get(userId) ?? [],
  }));
}

export async function markReadiness(scope: Scope, partId: string, choice: ReadinessChoice): Promise<void> {
  const { routineId } = await partFor(scope, partId, 'view');
  await scope.db.$executeRaw`
    INSERT INTO "PartReadiness" AS old ("partId", "userId", readiness, "updatedAt")
    VALUES (${partId}::uuid, ${scope.user.id}, ${choice.readiness}::"Readiness", ${timeOf(choice)})
    ON CONFLICT ("partId", "userId") DO UPDATE SET readiness = excluded.readiness, "updatedAt" = excluded."updatedAt"
    WHERE old."updatedAt" <= excluded."updatedAt"`;
  await scope.events.publish(routineId, { type: 'progress' });
}

/** Reports may come twice, or out of order. */
export async function reportPractice(scope: Scope, partId: string, report: PracticeReport): Promise<void> {
  const { routineId } = await partFor(scope, partId, 'view');
  const { sittingId, passes, seconds, bestSpeedPercent } = report;
  await scope.db.$executeRaw`
    INSERT INTO "Practice" AS old ("partId", "userId", "sittingId", passes, seconds, "bestSpeedPercent", "updatedAt")
    VALUES (${partId}::uuid, ${scope.user.id}, ${sittingId}::uuid, ${passes}, ${seconds}, ${bestSpeedPercent}, ${timeOf(report)})
    ON CONFLICT ("partId", "userId", "sittingId") DO UPDATE SET
      passes = greatest(old.passes, excluded.passes),
      seconds = greatest(old.seconds, excluded.seconds),
      "bestSpeedPercent" = greatest(old."bestSpeedPercent", excluded."bestSpeedPercent"),
      "updatedAt" = greatest(old."updatedAt", excluded."updatedAt")`;
  await scope.events.publish(routineId, { type: 'progress' });
}

function timeOf({ ageSeconds }: { ageSeconds: number }): Prisma.Sql {
  return Prisma.sql`now() - make_interval(secs => ${ageSeconds})`;
}
