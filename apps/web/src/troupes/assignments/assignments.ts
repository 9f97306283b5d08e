import type { Assignment, Part, Routine } from '@runthrough/shared/api';

/** Those of one part itself, or of one move. */
export function assignmentsOf(assignments: Assignment[], subjectId: string): Assignment[] {
  return assignments.filter(({ partId, moveId }) => (moveId ?? partId) === subjectId);
}

/** With the reader first, as "You". */
export function namesOf(assignments: Assignment[], myId: string | undefined): string {
  const others = assignments.filter(({ userId }) => userId !== myId).map(({ name }) => name);
  return (others.length < assignments.length ? ['You', ...others] : others).join(', ');
}

/** The parts that someone has been given, or has been given a move in. */
export function partsOfDancer({ parts, assignments }: Routine, userId: string | undefined): Part[] {
  return parts.filter(({ id }) =>
    assignments.some((assignment) => assignment.partId === id && assignment.userId === userId),
  );
}
