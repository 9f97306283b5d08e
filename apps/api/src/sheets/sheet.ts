import { formatClock, formatTimes } from '@runthrough/shared';
import type { Assignment, SharedRoutine } from '@runthrough/shared/api';

/** A routine as a member sees it, or as a visitor does, who gets the names of neither songs nor dancers. */
export interface SheetSource extends Pick<SharedRoutine, 'title' | 'subtitle' | 'parts' | 'moveTypes'> {
  tracks: { id: string; title?: string }[];
  assignments?: Assignment[];
}

/** A routine's parts as someone reads them, with names in place of ids. */
export function sheetOf({ parts, tracks, moveTypes, assignments = [] }: SheetSource) {
  const dancersOf = (id: string) =>
    assignments
      .filter(({ partId, moveId }) => (moveId ?? partId) === id)
      .map(({ name }) => name)
      .join(', ');
  const detailOf = (...facts: string[]) => facts.filter(Boolean).join(' · ');

  return parts.map((part) => {
    const song = tracks.find(({ id }) => id === part.trackId)?.title ?? '';
    return {
      ...part,
      song,
      dancers: dancersOf(part.id),
      detail: detailOf(song, formatTimes(part), dancersOf(part.id)),
      moves: part.moves.map((move) => {
        const type = moveTypes.find(({ id }) => id === move.typeId)?.name ?? '';
        const dancers = dancersOf(move.id);
        return {
          ...move,
          type,
          dancers,
          detail: detailOf(type, move.atSeconds === null ? '' : formatClock(move.atSeconds), dancers),
        };
      }),
    };
  });
}
