import type { Routine, Track } from '@runthrough/shared/api';
import { api } from '../../api/request.ts';
import { refreshRoutine } from '../../routines/routine-query.ts';
import { offerUndo } from '../../ui/toasts.tsx';

export async function replaceSong(routine: Routine, old: Track, mix: Track, offsetSeconds: number): Promise<void> {
  await api.post(`/tracks/${old.id}/replace`, { withTrackId: mix.id, offsetSeconds });
  await refreshRoutine(routine.id);
  offerUndo(`Replaced “${old.title}”.`, async () => {
    await api.post(`/tracks/${mix.id}/replace`, { withTrackId: old.id, offsetSeconds: -offsetSeconds });
    await refreshRoutine(routine.id);
  });
}
