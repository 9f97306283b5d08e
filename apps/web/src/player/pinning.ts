import { clamp, roundToMillisecond } from '@runthrough/shared';
import type { Move, Part } from '@runthrough/shared/api';
import { changeMove } from '../moves/move-actions.ts';
import { Store } from '../store.ts';
import { showError } from '../ui/toasts.tsx';
import { playFromTheTop } from './commands.ts';
import { rehearsal } from './rehearsal.ts';
import { playheadSeconds } from './use-playhead.ts';

/** Null unless moves are being pinned. It is kept here, since a countdown takes the moves off the screen. */
export const pinning = new Store<{ lastPinnedId: string | null } | null>(null);

export const startPinning = () => pinning.set({ lastPinnedId: null });
export const stopPinning = () => pinning.set(null);

/** Call it from a tap. */
export function openToPin(part: Part): void {
  rehearsal.open(part.routineId, part.id);
  playFromTheTop();
  startPinning();
}

/** The move after the one that was pinned last. Undefined once the last of the part has been. */
export function nextToPin({ moves }: Part, lastPinnedId: string | null): Move | undefined {
  return moves[moves.findIndex(({ id }) => id === lastPinnedId) + 1];
}

/** A tap during the lead-in pins the move to the start of its part. */
export function pinNow(part: Part, move: Move): void {
  const atSeconds = clamp(roundToMillisecond(playheadSeconds()), part.startSeconds, part.endSeconds - 0.001);
  pinning.set({ lastPinnedId: move.id });
  changeMove(part.routineId, move, { atSeconds }).catch(showError);
}
