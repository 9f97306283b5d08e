import type { Database, Prisma, RoutineRow } from '@runthrough/server';
import type { Assignment } from '@runthrough/shared/api';
import { assignmentFor } from '../access/access.ts';
import { noteChanges } from '../changes/note-changes.ts';
import { notFound } from '../http/refusal.ts';
import { editInRoutine, editRoutine } from '../routines/edit-routine.ts';
import type { Scope } from '../scope.ts';

/** The caller has checked access. */
export function assignmentsIn(db: Database, routineId: string): Promise<Assignment[]> {
  const part = { routineId, deletedAt: null };
  return readAssignments(db, { OR: [{ part }, { move: { part, deletedAt: null } }] });
}

/** Assigning someone twice changes nothing. The caller has checked access. */
export async function assign(
  scope: Scope,
  { kind, id, routine }: { kind: 'partId' | 'moveId'; id: string; routine: RoutineRow },
  userId: string,
): Promise<Assignment> {
  const data = { userId, [kind]: id };
  await editRoutine(scope, routine.id, async (tx) => {
    if (!(await tx.membership.findFirst({ where: { userId, troupeId: routine.troupeId } }))) throw notFound('member');
    const created = await tx.assignment.createManyAndReturn({ data, skipDuplicates: true });
    await noteChanges(
      tx,
      scope,
      routine.id,
      created.map((row) => row.id),
    );
  });
  const [assignment] = await readAssignments(scope.db, data);
  if (!assignment) throw notFound('assignment');
  return assignment;
}

export async function unassign(scope: Scope, id: string): Promise<void> {
  const subject = await assignmentFor(scope, id);
  await editInRoutine(scope, subject.routine.id, subject.id, (tx) => tx.assignment.deleteMany({ where: { id } }));
}

async function readAssignments(db: Database, where: Prisma.AssignmentWhereInput): Promise<Assignment[]> {
  const rows = await db.assignment.findMany({
    where,
    orderBy: { id: 'asc' },
    include: { user: { select: { name: true } }, move: { select: { partId: true } } },
  });
  return rows.flatMap(({ id, moveId, userId, user, guestName, ...row }) => {
    const partId = row.partId ?? row.move?.partId;
    return partId ? [{ id, partId, moveId, userId, name: user?.name ?? guestName ?? '' }] : [];
  });
}
