import type { Page, PageQuery } from '@runthrough/shared/api';
import { Refusal } from './refusal.ts';

export function badCursor(): Refusal {
  return new Refusal('invalid', 'The cursor is not one that this server gave out.');
}

/** Pages a list that is put together from several tables. `readFirst` returns at least that many, if there are. */
export async function pageByCount<Item>(
  { cursor = '0', limit }: PageQuery,
  readFirst: (count: number) => Promise<Item[]>,
): Promise<Page<Item>> {
  if (!/^\d{1,6}$/.test(cursor)) throw badCursor();
  const end = Number(cursor) + limit;
  const items = await readFirst(end + 1);
  return { items: items.slice(Number(cursor), end), nextCursor: items.length > end ? String(end) : null };
}
