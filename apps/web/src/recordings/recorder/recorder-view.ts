import type { Routine } from '@runthrough/shared/api';
import { player } from '../../player/app-player.ts';
import { Store } from '../../store.ts';
import { stopListening } from '../listening.ts';

/** Where a take goes when it is saved. */
export interface TakeHome {
  troupeId: string;
  folderId?: string;
  routineId?: string;
  partId?: string;
  moveId?: string;
  /** Track time. */
  atSeconds?: number;
}

/** The open recorder: for a new take, or for one that was left unsaved on this device. */
export const recorderView = new Store<{ home: TakeHome; takeId?: string } | null>(null);

export function openRecorder(home: TakeHome, takeId?: string): void {
  // The microphone would hear them.
  if (player.state.status !== 'paused') player.pause();
  stopListening();
  recorderView.set({ home, takeId });
}

export function recordFor({ id, troupeId }: Routine, place: Pick<TakeHome, 'partId' | 'moveId' | 'atSeconds'> = {}) {
  openRecorder({ troupeId, routineId: id, ...place });
}
