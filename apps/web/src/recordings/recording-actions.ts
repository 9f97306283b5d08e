import type { Recording, RecordingChanges, Routine, Track } from '@runthrough/shared/api';
import { api } from '../api/request.ts';
import { refreshLibrary } from '../library/library-queries.ts';
import { applyToRoutine, withItem, withoutItem } from '../routines/routine-query.ts';
import { showTrack } from '../songs/track-actions.ts';
import { offerUndo } from '../ui/toasts.tsx';
import { listenedUrl, stopListening } from './listening.ts';

function apply({ routineId }: Recording, change: (recordings: Recording[]) => Recording[]): void {
  if (routineId) applyToRoutine(routineId, (routine) => ({ ...routine, recordings: change(routine.recordings) }));
  else refreshLibrary();
}

export function showRecording(recording: Recording): void {
  apply(recording, (recordings) => withItem(recordings, recording));
}

export async function changeRecording({ id }: Recording, changes: RecordingChanges): Promise<void> {
  showRecording(await api.patch(`/recordings/${id}`, changes));
}

export async function retryRecording({ id }: Recording): Promise<void> {
  showRecording(await api.post(`/recordings/${id}/retry`));
}

export async function deleteRecording(recording: Recording): Promise<void> {
  const { id, title, audioUrl } = recording;
  await api.delete(`/recordings/${id}`);
  if (listenedUrl.state === audioUrl) stopListening();
  apply(recording, (recordings) => withoutItem(recordings, recording));
  offerUndo(`Deleted “${title}”.`, async () => showRecording(await api.post(`/recordings/${id}/restore`)));
}

/** One that stands alone gets a new routine beside it. Returns the id of the routine that has the song. */
export async function makeSongOf({ id, routineId, troupeId, folderId, title }: Recording): Promise<string> {
  const homeId =
    routineId ?? (await api.post<Routine>('/routines', { title, troupeId, folderId: folderId ?? undefined })).id;
  showTrack(await api.post<Track>(`/recordings/${id}/track`, { routineId: homeId }));
  refreshLibrary();
  return homeId;
}
