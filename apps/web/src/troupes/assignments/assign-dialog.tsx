import type { Assignment } from '@runthrough/shared/api';
import { useQuery } from '@tanstack/react-query';
import { newId } from '../../api/new-id.ts';
import { api } from '../../api/request.ts';
import { cachedRoutine, changeAhead, withoutItem } from '../../routines/routine-query.ts';
import { useCachedRoutine } from '../../routines/use-routine.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { QueryStatus } from '../../ui/paged-list.tsx';
import { Switch } from '../../ui/switch.tsx';
import { showError } from '../../ui/toasts.tsx';
import { ROLES } from '../roles.ts';
import { troupeQuery } from '../troupe-actions.ts';
import { assignmentsOf } from './assignments.ts';

interface AssignDialogProps {
  routineId: string;
  title: string;
  subject: Pick<Assignment, 'partId' | 'moveId'>;
  onClose(): void;
}

/** The server's ids for assignments that were shown before they were saved. */
const savedIds = new Map<string, string>();

export function AssignDialog({ routineId, title, subject, onClose }: AssignDialogProps) {
  const query = useQuery(troupeQuery(cachedRoutine(routineId)?.troupeId ?? ''));
  const assigned = assignmentsOf(
    useCachedRoutine(routineId, (routine) => routine.assignments) ?? [],
    subject.moveId ?? subject.partId,
  );
  const members = query.data?.members.toSorted((a, b) => a.name.localeCompare(b.name)) ?? [];

  function assign(userId: string, name: string) {
    const shown = { ...subject, id: newId(), userId, name };
    const path = subject.moveId ? `/moves/${subject.moveId}` : `/parts/${subject.partId}`;
    const save = async () => savedIds.set(shown.id, (await api.post<Assignment>(`${path}/assignments`, { userId })).id);
    changeAhead(routineId, (routine) => ({ ...routine, assignments: [...routine.assignments, shown] }), save).catch(
      showError,
    );
  }

  function unassign(assignment: Assignment) {
    const save = () => api.delete(`/assignments/${savedIds.get(assignment.id) ?? assignment.id}`);
    changeAhead(
      routineId,
      (routine) => ({ ...routine, assignments: withoutItem(routine.assignments, assignment) }),
      save,
    ).catch(showError);
  }

  return (
    <Dialog title={`Who dances “${title}”?`} onClose={onClose}>
      <QueryStatus query={query} label="Loading the troupe" />
      <div>
        {members.map(({ userId, name, role }) => {
          const assignment = assigned.find((other) => other.userId === userId);
          return (
            <Switch
              key={userId}
              label={name}
              hint={role === 'dancer' ? undefined : ROLES[role].name}
              isOn={assignment !== undefined}
              onChange={() => (assignment ? unassign(assignment) : assign(userId, name))}
            />
          );
        })}
        {assigned
          .filter(({ userId }) => userId === null)
          .map((guest) => (
            <Switch key={guest.id} label={guest.name} hint="Not in this troupe" isOn onChange={() => unassign(guest)} />
          ))}
      </div>
    </Dialog>
  );
}
