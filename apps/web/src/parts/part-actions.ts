import type { NewPart, Part, PartChanges } from '@runthrough/shared/api';
import { api } from '../api/request.ts';
import {
  applyToRoutine,
  changeAhead,
  insertedBefore,
  refreshRoutine,
  withItem,
  withoutItem,
  withPartChanged,
} from '../routines/routine-query.ts';
import { offerUndo } from '../ui/toasts.tsx';

export async function createPart(routineId: string, fields: NewPart): Promise<Part> {
  return show(await api.post<Part>(`/routines/${routineId}/parts`, fields), fields.beforePartId);
}

export async function changePart(partId: string, changes: PartChanges): Promise<Part> {
  return show(await api.patch<Part>(`/parts/${partId}`, changes));
}

export function recolorPart({ id, routineId }: Part, color: Part['color']): Promise<void> {
  return changeAhead(
    routineId,
    (routine) => withPartChanged(routine, id, () => ({ color })),
    () => api.patch(`/parts/${id}`, { color }),
  );
}

export function positionPart(part: Part, beforePartId: string | null): Promise<void> {
  const { id, routineId } = part;
  return changeAhead(
    routineId,
    (routine) => ({ ...routine, parts: insertedBefore(routine.parts, part, beforePartId) }),
    () => api.put(`/parts/${id}/position`, { beforePartId }),
  );
}

export async function retryPart(partId: string): Promise<Part> {
  return show(await api.post<Part>(`/parts/${partId}/retry`));
}

export async function deletePart(part: Part): Promise<void> {
  await api.delete(`/parts/${part.id}`);
  applyToRoutine(part.routineId, (routine) => ({ ...routine, parts: withoutItem(routine.parts, part) }));
  offerUndo(`Deleted “${part.title}”.`, () =>
    api.post(`/parts/${part.id}/restore`).then(() => refreshRoutine(part.routineId)),
  );
}

function show(part: Part, beforePartId?: string): Part {
  applyToRoutine(part.routineId, (routine) => {
    const place = routine.parts.findIndex(({ id }) => id === beforePartId);
    return { ...routine, parts: withItem(routine.parts, part, place < 0 ? undefined : place) };
  });
  return part;
}
