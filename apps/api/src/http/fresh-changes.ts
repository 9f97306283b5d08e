import { Refusal } from './refusal.ts';

/**
 * The changes without their `expected`, or a refusal if they would overwrite a text that their sender has not seen.
 * `row` must have been read under the lock that the write is made under.
 */
export function freshChanges<Field extends string, Changes extends Partial<Record<NoInfer<Field>, string>>>(
  row: Record<NoInfer<Field>, string>,
  allChanges: Changes & { expected?: Partial<Record<Field, string>> },
): Omit<Changes, 'expected'> {
  const { expected = {}, ...changes } = allChanges;
  const wanted: Partial<Record<Field, string>> = allChanges;
  const stale = (Object.entries(expected) as [Field, string][]).filter(
    // Sending the same text again, after a reply was lost, is no conflict.
    ([field, seen]) => wanted[field] !== undefined && row[field] !== seen && row[field] !== wanted[field],
  );
  if (stale.length === 0) return changes;
  const current = Object.fromEntries(stale.map(([field]) => [field, row[field]]));
  throw new Refusal('stale-edit', 'Someone else has changed this text meanwhile. Yours was not saved.', current);
}
