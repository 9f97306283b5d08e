import type { Marker, MarkerChanges, NewMarker, Part } from '@runthrough/shared/api';
import { api } from '../../api/request.ts';
import { applyToRoutine, withItem, withoutItem, withPartChanged } from '../../routines/routine-query.ts';
import { offerUndo } from '../../ui/toasts.tsx';

export async function createMarker(part: Part, fields: NewMarker): Promise<void> {
  show(part, await api.post<Marker>(`/parts/${part.id}/markers`, fields));
}

export async function changeMarker(part: Part, { id }: Marker, changes: MarkerChanges): Promise<void> {
  show(part, await api.patch<Marker>(`/markers/${id}`, changes));
}

export async function deleteMarker(part: Part, marker: Marker): Promise<void> {
  await api.delete(`/markers/${marker.id}`);
  applyToMarkers(part, (markers) => withoutItem(markers, marker));
  offerUndo(`Deleted “${marker.title}”.`, async () =>
    show(part, await api.post<Marker>(`/markers/${marker.id}/restore`)),
  );
}

function show(part: Part, marker: Marker): void {
  applyToMarkers(part, (markers) => withItem(markers, marker).toSorted((a, b) => a.startSeconds - b.startSeconds));
}

function applyToMarkers({ routineId, id }: Part, change: (markers: Marker[]) => Marker[]): void {
  applyToRoutine(routineId, (routine) => withPartChanged(routine, id, ({ markers }) => ({ markers: change(markers) })));
}
