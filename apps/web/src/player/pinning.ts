import { clamp, roundToMillisecond } from '@runthrough/shared';
import type { Move, Part } from '@runthrough/shared/api';
import { snapperFor } from '../counts/snapping.ts';
import { changeMove } from '../moves/move-actions.ts';
import { trackOf } from '../songs/track-of.ts';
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

/** The playhead, snapped. A tap during the lead-in gives the start of the part, and none gives its end. */
export function momentToPin(part: Part): number {
  const allowed = { ...part, endSeconds: part.endSeconds - 0.001 };
  const tapped = clamp(roundToMillisecond(playheadSeconds()), allowed.startSeconds, allowed.endSeconds);
  return snapperFor(trackOf(rehearsal.routine, part), part).nearest(tapped, allowed);
}

export function pinNow(part: Part, move: Move): void {
  const atSeconds = momentToPin(part);
  pinning.set({ lastPinnedId: move.id });
  changeMove(part.routineId, move, { atSeconds }).catch(showError);
}
