import type { Part, Routine, Video, VideoChanges } from '@runthrough/shared/api';
import { queryClient } from '../api/query-client.ts';
import { api, request } from '../api/request.ts';
import { isVisiting } from '../publishing/visitors/link-id.ts';
import { keepVisitorMirror } from '../publishing/visitors/link-routine.ts';
import {
  applyToRoutine,
  changeAhead,
  refreshRoutine,
  routineQuery,
  withChanges,
  withItem,
  withoutItem,
} from '../routines/routine-query.ts';
import { offerUndo } from '../ui/toasts.tsx';

const changed = (id: string, changes: Partial<Video>) => (routine: Routine) => ({
  ...routine,
  videos: withChanges(routine.videos, id, changes),
});

export function showVideo(video: Video): void {
  applyToRoutine(video.routineId, (routine) => ({ ...routine, videos: withItem(routine.videos, video) }));
}

export async function renameVideo({ id }: Video, changes: VideoChanges): Promise<void> {
  showVideo(await api.patch(`/videos/${id}`, changes));
}

export function lineUp(
  { id, routineId }: Video,
  place: Pick<Video, 'offsetSeconds'> & { trackId: string },
): Promise<void> {
  return changeAhead(routineId, changed(id, place), () => api.patch(`/videos/${id}`, place));
}

export async function setMirrored({ id, routineId }: Video, isMirrored: boolean): Promise<void> {
  const change = changed(id, { isMirrored });
  if (!isVisiting(routineId))
    return changeAhead(routineId, change, () => api.put(`/videos/${id}/view`, { isMirrored }));
  keepVisitorMirror(id, isMirrored);
  queryClient.setQueryData(routineQuery(routineId).queryKey, (routine) => routine && change(routine));
}

export async function attachVideo({ id }: Video, part: Part): Promise<void> {
  showVideo(await request('PUT', `/api/v1/videos/${id}/parts/${part.id}`));
}

export async function detachVideo(video: Video, part: Part): Promise<void> {
  showVideo(await request('DELETE', `/api/v1/videos/${video.id}/parts/${part.id}`));
}

export async function retryVideo({ id }: Video): Promise<void> {
  showVideo(await api.post(`/videos/${id}/retry`));
}

/** For one that has never been playable, this stops the work on it, and cannot be undone. */
export async function deleteVideo(video: Video): Promise<void> {
  const { id, routineId, title, durationSeconds } = video;
  await api.delete(`/videos/${id}`);
  applyToRoutine(routineId, (routine) => ({ ...routine, videos: withoutItem(routine.videos, video) }));
  if (durationSeconds !== null)
    offerUndo(`Deleted “${title}”.`, () => api.post(`/videos/${id}/restore`).then(() => refreshRoutine(routineId)));
}
