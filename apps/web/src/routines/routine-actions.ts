import type { NewRoutine, Routine } from '@runthrough/shared/api';
import { queryClient } from '../api/query-client.ts';
import { api } from '../api/request.ts';
import { refreshLibrary } from '../library/library-queries.ts';
import { offerUndo } from '../ui/toasts.tsx';
import { routineQuery } from './routine-query.ts';

type Named = Pick<Routine, 'id' | 'title'>;

export const createRoutine = (fields: NewRoutine) => api.post<Routine>('/routines', fields).then(showRoutine);
export const createSampleRoutine = () => api.post<Routine>('/routines/sample').then(showRoutine);
export const duplicateRoutine = ({ id }: Named) => api.post<Routine>(`/routines/${id}/duplicate`).then(showRoutine);

export const moveRoutine = ({ id }: Named, folderId: string | null) =>
  api.patch<Routine>(`/routines/${id}`, { folderId }).then(showRoutine);

export const transferRoutine = ({ id }: Named, troupeId: string) =>
  api.post<Routine>(`/routines/${id}/transfer`, { troupeId }).then(showRoutine);

export async function setDraft({ id, title }: Named, isDraft: boolean): Promise<void> {
  const set = (value: boolean) => api.patch<Routine>(`/routines/${id}`, { isDraft: value }).then(showRoutine);
  await set(isDraft);
  offerUndo(isDraft ? `Dancers no longer see “${title}”.` : `Dancers can now see “${title}”.`, () => set(!isDraft));
}

export async function deleteRoutine({ id, title }: Named): Promise<void> {
  await api.delete(`/routines/${id}`);
  refreshLibrary();
  offerUndo(`Deleted “${title}”.`, () => api.post<Routine>(`/routines/${id}/restore`).then(showRoutine));
}

export function showRoutine(routine: Routine): Routine {
  queryClient.setQueryData(routineQuery(routine.id).queryKey, routine);
  refreshLibrary();
  return routine;
}
