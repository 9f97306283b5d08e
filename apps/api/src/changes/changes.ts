import type { Database, RoutineRow } from '@runthrough/server';
import { cutTo } from '@runthrough/shared';
import type { Change, Opening } from '@runthrough/shared/api';
import { routineFor } from '../access/access.ts';
import { commentsIn } from '../comments/comments.ts';
import type { Scope } from '../scope.ts';

const MOST_CHANGES = 500;
const EXCERPT_CHARACTERS = 120;

/** Notes that this person has opened a routine, and tells them what others have done since the last time. */
export async function openRoutine(scope: Scope, routineId: string): Promise<Opening> {
  const routine = await routineFor(scope, routineId, 'view');
  const { db } = scope;
  const key = { userId: scope.user.id, routineId };
  const where = { userId_routineId: key };
  const since = (await db.visit.findUnique({ where }))?.openedAt;
  const now = new Date();
  const changes = since ? await changesSince(scope, routine, since) : [];
  await db.visit.upsert({ where, create: { ...key, visitedAt: now, openedAt: now }, update: { openedAt: now } });
  return { since: since?.toISOString() ?? null, changes };
}

/** Those of these routines that someone else has changed since this person last opened them, or that they never have. */
export async function changedRoutineIds({ db, user }: Scope, routineIds: string[]): Promise<Set<string>> {
  const rows = await db.$queryRaw<{ id: string }[]>`
    SELECT id::text FROM unnest(${routineIds}::uuid[]) AS id
    LEFT JOIN "Visit" ON "routineId" = id AND "userId" = ${user.id}
    WHERE EXISTS (
      SELECT FROM "Change"
      WHERE "Change"."routineId" = id AND "Change"."userId" <> ${user.id} AND "changedAt" > coalesce("openedAt", '-infinity')
    )`;
  return new Set(rows.map(({ id }) => id));
}

async function changesSince({ db, user }: Scope, routine: RoutineRow, since: Date): Promise<Change[]> {
  const touches = await db.change.findMany({
    where: { routineId: routine.id, userId: { not: user.id }, changedAt: { gt: since } },
    orderBy: [{ changedAt: 'desc' }, { subjectId: 'asc' }],
    take: MOST_CHANGES,
    include: { user: { select: { name: true } } },
  });
  const subjects = await subjectsOf(
    db,
    routine,
    touches.map(({ subjectId }) => subjectId),
  );
  return touches.flatMap(({ subjectId: id, changedAt, user: author }) => {
    const subject = subjects.get(id);
    // Of several people's touches, the latest speaks.
    subjects.delete(id);
    if (!subject) return [];
    const { kind, partId, title, createdAt, deletedAt } = subject;
    const isNew = createdAt > since;
    if (deletedAt && (isNew || deletedAt <= since)) return [];
    const outcome = deletedAt ? 'deleted' : isNew ? 'added' : 'changed';
    return [{ kind, id, partId, title, outcome, authorName: author.name, changedAt: changedAt.toISOString() }];
  });
}

type Subject = Pick<Change, 'kind' | 'id' | 'partId' | 'title'> & { createdAt: Date; deletedAt: Date | null };

/** What lies in a deleted part is left out, since the part says it all. */
async function subjectsOf(db: Database, routine: RoutineRow, ids: string[]): Promise<Map<string, Subject>> {
  const id = { in: ids };
  const inLivePart = { where: { id, part: { deletedAt: null } } };
  const [tracks, parts, moves, markers, comments, assignments] = await Promise.all([
    db.track.findMany({ where: { id } }),
    db.part.findMany({ where: { id } }),
    db.move.findMany(inLivePart),
    db.marker.findMany(inLivePart),
    db.comment.findMany({ where: { id, ...commentsIn(routine) } }),
    db.assignment.findMany({ where: { id }, include: { user: true, part: true, move: { include: { part: true } } } }),
  ]);
  const subjects: Subject[] = [
    { ...routine, kind: 'routine', partId: null },
    ...tracks.map((row) => ({ ...row, kind: 'track' as const, partId: null })),
    ...parts.map((row) => ({ ...row, kind: 'part' as const, partId: row.id })),
    ...moves.map((row) => ({ ...row, kind: 'move' as const })),
    ...markers.map((row) => ({ ...row, kind: 'marker' as const })),
    ...comments.map((row) => ({ ...row, kind: 'comment' as const, title: cutTo(row.text, EXCERPT_CHARACTERS) })),
    ...assignments.flatMap(({ id, user, part, move }) => {
      const holder = part ?? move?.part;
      if (!holder || holder.deletedAt || move?.deletedAt) return [];
      // An assignment is only ever touched by being made.
      const title = `${user?.name} dances “${(move ?? holder).title}”`;
      return [{ kind: 'assignment' as const, id, partId: holder.id, title, createdAt: new Date(), deletedAt: null }];
    }),
  ];
  return new Map(subjects.map((subject) => [subject.id, subject]));
}
