import { containsMoment } from '@runthrough/shared';
import type { Move, Part } from '@runthrough/shared/api';
import { useMemo } from 'react';
import { player } from './app-player.ts';
import { usePlayheadValue } from './use-playhead.ts';

/** So that a move pinned to the very start of a part is current when the playhead rests there. */
const EARLY_SECONDS = 0.002;

/** The moves that have a moment in the music, in the order in which they come. */
export function pinnedMoves(part: Part): Move[] {
  const isInside = ({ atSeconds }: Move) => atSeconds !== null && containsMoment(part, atSeconds);
  // A move that began before a trimmed start is still under way. One that was dragged in from an earlier part is not.
  const firstInside = part.moves.findIndex(isInside);
  return part.moves
    .filter(
      (move, index) => isInside(move) || (index < firstInside && (move.atSeconds ?? Infinity) < part.startSeconds),
    )
    .toSorted((a, b) => (a.atSeconds ?? 0) - (b.atSeconds ?? 0));
}

/** -1 before the first. */
export function indexOfMoveAt(pinned: Move[], seconds: number): number {
  return pinned.findLastIndex((move) => (move.atSeconds ?? 0) <= seconds + EARLY_SECONDS);
}

/** The latest pinned move that has begun, and the one after it. */
export function useCurrentMoves(part: Part): { current: Move | undefined; next: Move | undefined } {
  const pinned = pinnedMoves(part);
  const index = usePlayheadValue((seconds) => indexOfMoveAt(pinned, seconds));
  return { current: pinned[index], next: pinned[index + 1] };
}

/** The same for a part that need not be the one in the player. Empty while it is not. */
export function useSoundingMoveId(part: Part): string {
  const pinned = useMemo(() => pinnedMoves(part), [part]);
  return usePlayheadValue((seconds) =>
    player.state.moment?.step.section.id === part.id ? (pinned[indexOfMoveAt(pinned, seconds)]?.id ?? '') : '',
  );
}
