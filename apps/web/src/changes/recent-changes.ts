import type { Change, Opening } from '@runthrough/shared/api';
import { api } from '../api/request.ts';
import { Store } from '../store.ts';

export const NO_CHANGES: Change[] = [];

/** By routine. The server tells of a change once, so it is kept here until it is dismissed. */
export const recentChanges = new Store<Record<string, Change[]>>({});

export async function noteOpening(routineId: string): Promise<void> {
  // If this fails, the changes are told the next time.
  const opening = await api.post<Opening>(`/routines/${routineId}/open`).catch(() => null);
  if (!opening?.changes.length) return;
  const older =
    recentChanges.state[routineId]?.filter(({ id }) => !opening.changes.some((change) => change.id === id)) ?? [];
  recentChanges.set({ ...recentChanges.state, [routineId]: [...opening.changes, ...older] });
}

export function dismissChanges(routineId: string): void {
  recentChanges.set({ ...recentChanges.state, [routineId]: NO_CHANGES });
}
