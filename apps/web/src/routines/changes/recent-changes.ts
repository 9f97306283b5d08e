import type { Change, Opening } from '@runthrough/shared/api';
import { api } from '../../api/request.ts';
import { draftStorage } from '../../drafts/draft-storage.ts';
import { Store } from '../../store.ts';

export const NO_CHANGES: Change[] = [];

const MOST_KEPT = 500;

/** By routine. The server tells of a change once, so it is kept on the device until it is dismissed. */
export const recentChanges = new Store<Record<string, Change[]>>({});

const storageName = (routineId: string) => `changes/${routineId}`;

export async function noteOpening(routineId: string): Promise<void> {
  // If this fails, the changes are told the next time.
  const news = (await api.post<Opening>(`/routines/${routineId}/open`).catch(() => null))?.changes ?? [];
  const kept = (draftStorage.read(storageName(routineId)) as Change[] | null) ?? [];
  const older = kept.filter(({ id }) => !news.some((change) => change.id === id));
  keep(routineId, [...news, ...older].slice(0, MOST_KEPT));
}

export const dismissChanges = (routineId: string) => keep(routineId, NO_CHANGES);

/** They stay marked on this page, and are not told again. */
export const noteChangesRead = (routineId: string) => draftStorage.write(storageName(routineId), null);

function keep(routineId: string, changes: Change[]): void {
  draftStorage.write(storageName(routineId), changes.length > 0 ? changes : null);
  recentChanges.set({ ...recentChanges.state, [routineId]: changes });
}
