import { formatClock, formatTimes } from '@runthrough/shared';
import type { Routine } from '@runthrough/shared/api';

/** A routine's parts as someone reads them, with names in place of ids. */
export function sheetOf({ parts, tracks, moveTypes }: Routine) {
  return parts.map((part) => {
    const song = tracks.find(({ id }) => id === part.trackId)?.title ?? '';
    return {
      ...part,
      song,
      detail: `${song} · ${formatTimes(part)}`,
      moves: part.moves.map((move) => {
        const type = moveTypes.find(({ id }) => id === move.typeId)?.name ?? '';
        const time = move.atSeconds === null ? '' : formatClock(move.atSeconds);
        return { ...move, type, detail: [type, time].filter(Boolean).join(' · ') };
      }),
    };
  });
}
