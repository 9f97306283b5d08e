import { isSameRange } from '@runthrough/shared';
import type { Routine, Track } from '@runthrough/shared/api';
import { api } from '../api/request.ts';
import { refreshRoutine } from '../routines/routine-query.ts';
import { offerUndo } from '../ui/toasts.tsx';

export async function replaceSong(routine: Routine, old: Track, mix: Track, offsetSeconds: number): Promise<void> {
  await api.post(`/tracks/${old.id}/replace`, { withTrackId: mix.id, offsetSeconds });
  await refreshRoutine(routine.id);
  offerUndo(`Replaced “${old.title}”.`, async () => {
    await api.post(`/tracks/${mix.id}/replace`, { withTrackId: old.id, offsetSeconds: -offsetSeconds });
    await putBackWhatWasCutShort(routine, await api.get<Routine>(`/routines/${routine.id}`));
    await refreshRoutine(routine.id);
  });
}

/** What the ends of the new mix held back does not return to its place by a shift alone. */
async function putBackWhatWasCutShort(before: Routine, now: Routine): Promise<void> {
  for (const part of now.parts) {
    const was = before.parts.find(({ id }) => id === part.id);
    if (!was) continue;
    if (!isSameRange(was, part)) {
      await api.patch(`/parts/${part.id}`, { startSeconds: was.startSeconds, endSeconds: was.endSeconds });
    }
    for (const { id, atSeconds } of was.moves) {
      const move = part.moves.find((other) => other.id === id);
      if (move && differ(move.atSeconds, atSeconds)) await api.patch(`/moves/${id}`, { atSeconds });
    }
    for (const { id, startSeconds, endSeconds } of was.markers) {
      const marker = part.markers.find((other) => other.id === id);
      if (marker && (differ(marker.startSeconds, startSeconds) || differ(marker.endSeconds, endSeconds))) {
        await api.patch(`/markers/${id}`, { startSeconds, endSeconds });
      }
    }
  }
}

function differ(a: number | null, b: number | null): boolean {
  return a?.toFixed(6) !== b?.toFixed(6);
}
