import type { Corrections } from '@runthrough/shared';
import type { Grid, Track } from '@runthrough/shared/api';
import { api } from '../api/request.ts';
import { cachedRoutine, refreshRoutine } from '../routines/routine-query.ts';
import { trackOf } from '../songs/track-of.ts';
import { Store } from '../store.ts';
import { showError } from '../ui/toasts.tsx';
import { showGrid } from './grid-query.ts';

/** By track: the corrections that the controls show already, and the server has yet to answer. */
export const unsavedCorrections = new Store<Record<string, Partial<Corrections> | undefined>>({});

let lastSave: Promise<void> = Promise.resolve();

/** Taps come faster than answers, so saves go in order. One that fails is taken back, and says why. */
export function correctGrid({ id, routineId }: Track, changes: Partial<Corrections>): Promise<void> {
  const unsaved = { ...unsavedCorrections.state[id], ...changes };
  unsavedCorrections.set({ ...unsavedCorrections.state, [id]: unsaved });
  const isNewest = () => unsavedCorrections.state[id] === unsaved;

  async function save() {
    if (!isNewest()) return;
    const grid = await api.patch<Grid>(`/tracks/${id}/grid/corrections`, unsaved).catch(showError);
    const track = trackOf(cachedRoutine(routineId), { trackId: id });
    if (grid && track) showGrid(track, grid);
    if (isNewest()) unsavedCorrections.set({ ...unsavedCorrections.state, [id]: undefined });
    refreshRoutine(routineId);
  }
  lastSave = lastSave.then(save);
  return lastSave;
}

export async function retryGrid(track: Track): Promise<void> {
  showGrid(track, await api.post<Grid>(`/tracks/${track.id}/grid/retry`));
  await refreshRoutine(track.routineId);
}
