import type { Track, TrackChanges } from '@runthrough/shared/api';
import { api } from '../api/request.ts';
import { applyToRoutine, withItem, withoutItem } from '../routines/routine-query.ts';
import { offerUndo } from '../ui/toasts.tsx';

export const changeTrack = (id: string, changes: TrackChanges) =>
  api.patch<Track>(`/tracks/${id}`, changes).then(showTrack);
export const retryTrack = (id: string) => api.post<Track>(`/tracks/${id}/retry`).then(showTrack);

export async function discardTrack(track: Track): Promise<void> {
  await api.delete(`/tracks/${track.id}`);
  applyToRoutine(track.routineId, (routine) => ({ ...routine, tracks: withoutItem(routine.tracks, track) }));
}

export async function removeTrack(track: Track): Promise<void> {
  await discardTrack(track);
  // A song that never became playable is removed for good.
  if (track.status !== 'ready') return;
  offerUndo(`Removed “${track.title}”.`, () => api.post<Track>(`/tracks/${track.id}/restore`).then(showTrack));
}

export function showTrack(track: Track): void {
  applyToRoutine(track.routineId, (routine) => ({ ...routine, tracks: withItem(routine.tracks, track) }));
}
