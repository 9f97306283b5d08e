import type { NewRoutine, Routine, RoutineChanges } from '@runthrough/shared/api';
import { queryClient } from '../api/query-client.ts';
import { api } from '../api/request.ts';
import { libraryQuery } from '../library/library-query.ts';
import { offerUndo } from '../ui/toasts.tsx';
import { applyToRoutine, routineQuery } from './routine-query.ts';

export const createRoutine = (fields: NewRoutine) => api.post<Routine>('/routines', fields).then(remember);
export const createSampleRoutine = () => api.post<Routine>('/routines/sample').then(remember);

export async function changeRoutine(id: string, changes: RoutineChanges): Promise<void> {
  await api.patch(`/routines/${id}`, changes);
  applyToRoutine(id, (routine) => ({ ...routine, ...changes }));
}

export async function deleteRoutine({ id, title }: Routine): Promise<void> {
  await api.delete(`/routines/${id}`);
  queryClient.removeQueries({ queryKey: libraryQuery.queryKey });
  offerUndo(`Deleted “${title}”.`, async () => {
    remember(await api.post<Routine>(`/routines/${id}/restore`));
    await queryClient.invalidateQueries({ queryKey: libraryQuery.queryKey });
  });
}

function remember(routine: Routine): Routine {
  queryClient.setQueryData(routineQuery(routine.id).queryKey, routine);
  return routine;
}
