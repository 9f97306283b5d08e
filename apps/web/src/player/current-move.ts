import type { Move } from '@runthrough/shared/api';

/** So that a move pinned to the very start of a part is current when the playhead rests there. */
const EARLY_SECONDS = 0.002;

/** The moves that have a moment in the music, in the order in which they come. */
export function pinnedMoves(moves: Move[]): Move[] {
  return moves.filter((move) => move.atSeconds !== null).toSorted((a, b) => (a.atSeconds ?? 0) - (b.atSeconds ?? 0));
}

/** The index of the latest pinned move that has begun, or -1 before the first. */
export function currentMoveIndex(pinned: Move[], seconds: number): number {
  return pinned.findLastIndex((move) => (move.atSeconds ?? 0) <= seconds + EARLY_SECONDS);
}
