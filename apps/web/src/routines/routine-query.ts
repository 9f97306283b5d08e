import type { Part, Routine } from '@runthrough/shared/api';
import { queryOptions } from '@tanstack/react-query';
import { queryClient } from '../api/query-client.ts';
import { api } from '../api/request.ts';
import { readRecord } from '../offline/kept-copy.ts';
import { keptRoutines } from '../offline/kept-routines.ts';
import { orKept } from '../offline/or-kept.ts';
import { personalOutbox } from '../offline/personal-outbox.ts';
import { tokenOfRoutineId } from '../publishing/visitors/link-id.ts';
import { readLinkRoutine } from '../publishing/visitors/link-routine.ts';

export function routineQuery(id: string) {
  const token = tokenOfRoutineId(id);
  return queryOptions({
    queryKey: ['routine', id],
    queryFn: () => (token === undefined ? readRoutine(id) : readLinkRoutine(token)),
    // The event stream says when to read again.
    staleTime: 60_000,
  });
}

/** What is on screen already is newer than any copy, so only the first read falls back on one. */
async function readRoutine(id: string): Promise<Routine> {
  const live = api.get<Routine>(`/routines/${encodeURIComponent(id)}`);
  live
    .then(
      (routine) => keptRoutines.follow(routine),
      (error) => keptRoutines.noteFailedRead(id, error),
    )
    .catch(() => undefined);
  const isFirst = queryClient.getQueryData(['routine', id]) === undefined;
  return personalOutbox.applyTo(await (isFirst ? orKept(live, async () => (await readRecord(id))?.routine) : live));
}

/** The routine as it is known right now, which may be newer than what has been rendered. */
export function cachedRoutine(id: string): Routine | undefined {
  return queryClient.getQueryData(routineQuery(id).queryKey);
}

/** For each routine, the changes that are on screen but not saved yet. */
const changesAhead = new Map<string, Promise<unknown>>();

export async function refreshRoutine(id: string): Promise<void> {
  // A read now would take those off the screen for a moment. The last of them reads when it is done.
  if (!changesAhead.has(id)) await queryClient.invalidateQueries({ queryKey: routineQuery(id).queryKey });
}

/** Shows a change before it is saved, as a drag needs. Such saves go in order, and one that fails is taken back. */
export async function changeAhead(id: string, change: (routine: Routine) => Routine, save: () => Promise<unknown>) {
  const { queryKey } = routineQuery(id);
  queryClient.cancelQueries({ queryKey, exact: true }, { revert: false, silent: true });
  const before = cachedRoutine(id);
  const after = queryClient.setQueryData(queryKey, (routine) => routine && change(routine));
  const saving = (changesAhead.get(id) ?? Promise.resolve()).then(save, save);
  changesAhead.set(id, saving);
  try {
    await saving;
  } catch (error) {
    if (cachedRoutine(id) === after) queryClient.setQueryData(queryKey, before);
    throw error;
  } finally {
    if (changesAhead.get(id) === saving) changesAhead.delete(id);
    refreshRoutine(id);
  }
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

/** Last, when there is no such neighbour. */
export function insertedBefore<Item extends { id: string }>(
  items: Item[],
  item: Item,
  beforeId: string | null,
): Item[] {
  const others = withoutItem(items, item);
  const place = others.findIndex(({ id }) => id === beforeId);
  return withItem(others, item, place < 0 ? undefined : place);
}

export function withChanges<Item extends { id: string }>(items: Item[], id: string, changes: Partial<Item>): Item[] {
  return items.map((item) => (item.id === id ? { ...item, ...changes } : item));
}

export function withPartChanged(routine: Routine, partId: string, change: (part: Part) => Partial<Part>): Routine {
  return { ...routine, parts: routine.parts.map((part) => (part.id === partId ? { ...part, ...change(part) } : part)) };
}
