import type { Routine } from '@runthrough/shared/api';
import { useEffect } from 'react';
import { queryClient } from '../api/query-client.ts';
import { api } from '../api/request.ts';
import { recentQuery } from '../library/library-queries.ts';
import type { PartFocus } from '../parts/part-focus.ts';
import { routineQuery } from './routine-query.ts';

/** Swiping through parts leaves off at the last one only. */
const SETTLE_MS = 600;

let settling: ReturnType<typeof setTimeout> | undefined;

/** Remembers where this person is, for "Continue". */
export function noteVisit(routineId: string, partId: string | undefined): void {
  clearTimeout(settling);
  settling = setTimeout(async () => {
    queryClient.setQueryData(
      routineQuery(routineId).queryKey,
      (routine) => routine && { ...routine, player: { ...routine.player, lastPartId: partId ?? null } },
    );
    // A bookmark that was missed is not worth a message.
    await api.put(`/routines/${routineId}/visit`, { partId }).catch(() => undefined);
    await queryClient.invalidateQueries({ queryKey: recentQuery.queryKey });
  }, SETTLE_MS);
}

export function useNoteVisits({ id }: Routine, focus: PartFocus): void {
  useEffect(() => {
    const note = () => noteVisit(id, focus.state ?? undefined);
    note();
    return focus.subscribe(note);
  }, [id, focus]);
}
