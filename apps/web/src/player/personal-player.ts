import type { PersonalPlayer, Routine } from '@runthrough/shared/api';
import { queryClient } from '../api/query-client.ts';
import { isVisiting } from '../publishing/visitors/link-id.ts';
import { keepVisitorPlayer } from '../publishing/visitors/link-routine.ts';
import { applyToRoutine, routineQuery } from '../routines/routine-query.ts';

/** Shows a change to someone's settings or loops. A member's has been saved by the server; a visitor's is saved here. */
export function applyToPlayer(routineId: string, change: (player: PersonalPlayer) => Partial<PersonalPlayer>): void {
  const changed = (routine: Routine) => ({ ...routine, player: { ...routine.player, ...change(routine.player) } });
  if (!isVisiting(routineId)) {
    applyToRoutine(routineId, changed);
    return;
  }
  const routine = queryClient.setQueryData(routineQuery(routineId).queryKey, (known) => known && changed(known));
  if (routine) keepVisitorPlayer(routine);
}
