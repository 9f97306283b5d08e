import type { NewLoop, SavedLoop } from '@runthrough/shared/api';
import { newId } from '../api/new-id.ts';
import { api } from '../api/request.ts';
import { isVisiting } from '../publishing/visitors/link-id.ts';
import { withItem, withoutItem } from '../routines/routine-query.ts';
import { offerUndo } from '../ui/toasts.tsx';
import { applyToPlayer } from './personal-player.ts';

export async function keepLoop(routineId: string, partId: string, fields: NewLoop): Promise<void> {
  const loop = isVisiting(routineId)
    ? { ...fields, partId, id: newId() }
    : await api.post<SavedLoop>(`/parts/${partId}/loops`, fields);
  applyToPlayer(routineId, ({ loops }) => ({ loops: withItem(loops, loop) }));
}

export async function deleteLoop(routineId: string, loop: SavedLoop): Promise<void> {
  if (!isVisiting(routineId)) await api.delete(`/loops/${loop.id}`);
  applyToPlayer(routineId, ({ loops }) => ({ loops: withoutItem(loops, loop) }));
  offerUndo(`Deleted “${loop.title}”.`, () => keepLoop(routineId, loop.partId, loop));
}
