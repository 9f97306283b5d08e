import type { Routine } from '@runthrough/shared/api';
import { queryOptions } from '@tanstack/react-query';
import { queryClient } from '../api/query-client.ts';
import { api } from '../api/request.ts';

export function routineQuery(id: string) {
  return queryOptions({
    queryKey: ['routine', id],
    queryFn: () => api.get<Routine>(`/routines/${encodeURIComponent(id)}`),
    // The event stream says when to read again.
    staleTime: 60_000,
  });
}

/** The routine as it is known right now, which may be newer than what has been rendered. */
export function cachedRoutine(id: string): Routine | undefined {
  return queryClient.getQueryData(routineQuery(id).queryKey);
}

export function refreshRoutine(id: string): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: routineQuery(id).queryKey });
}

/** Shows the result of a saved change at once, and then reads the routine in case anything else has changed. */
export function applyToRoutine(id: string, change: (routine: Routine) => Routine): void {
  queryClient.setQueryData(routineQuery(id).queryKey, (routine) => routine && change(routine));
  refreshRoutine(id);
}

/** The list with this item in place of its older self, or added to it. */
export function withItem<Item extends { id: string }>(items: Item[], item: Item, newAt = items.length): Item[] {
  if (!items.some(({ id }) => id === item.id)) return [...items.slice(0, newAt), item, ...items.slice(newAt)];
  return items.map((other) => (other.id === item.id ? item : other));
}

export function withoutItem<Item extends { id: string }>(items: Item[], item: Item): Item[] {
  return items.filter(({ id }) => id !== item.id);
}
