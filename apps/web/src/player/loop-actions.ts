import type { NewLoop, SavedLoop } from '@runthrough/shared/api';
import { api } from '../api/request.ts';
import { applyToRoutine, withItem, withoutItem } from '../routines/routine-query.ts';
import { offerUndo } from '../ui/toasts.tsx';

export async function keepLoop(routineId: string, partId: string, fields: NewLoop): Promise<void> {
  const loop = await api.post<SavedLoop>(`/parts/${partId}/loops`, fields);
  applyToLoops(routineId, (loops) => withItem(loops, loop));
}

export async function deleteLoop(routineId: string, loop: SavedLoop): Promise<void> {
  await api.delete(`/loops/${loop.id}`);
  applyToLoops(routineId, (loops) => withoutItem(loops, loop));
  offerUndo(`Deleted “${loop.title}”.`, () => keepLoop(routineId, loop.partId, loop));
}

function applyToLoops(routineId: string, change: (loops: SavedLoop[]) => SavedLoop[]): void {
  applyToRoutine(routineId, (routine) => ({
    ...routine,
    player: { ...routine.player, loops: change(routine.player.loops) },
  }));
}
