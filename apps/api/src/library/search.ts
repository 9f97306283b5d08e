import { Prisma } from '@runthrough/server';
import { searchWordsOf } from '@runthrough/shared';
import type { Page, SearchHit, SearchQuery } from '@runthrough/shared/api';
import { isVisibleRoutine } from '../access/access.ts';
import { pageByCount } from '../http/paging.ts';
import type { Scope } from '../scope.ts';

const { join, raw, sql } = Prisma;

const ROUTINE = `json_build_object('id', r.id, 'title', r.title, 'subtitle', r.subtitle)`;
const PART = `json_build_object('id', p.id, 'title', p.title, 'color', p.color)`;
const MOVE = `json_build_object('id', m.id, 'title', m.title, 'notes', m.notes)`;
const PARTS = `"Routine" r JOIN "Part" p ON p."routineId" = r.id AND p."deletedAt" IS NULL`;
const MOVES = `${PARTS} JOIN "Move" m ON m."partId" = p.id AND m."deletedAt" IS NULL`;

/** Prisma would join each table twice, once to filter and once to sort, and take twice as long over many moves. */
const KINDS = [
  { searched: 'r', from: '"Routine" r', part: 'NULL', move: 'NULL', within: 'r.id' },
  { searched: 'p', from: PARTS, part: PART, move: 'NULL', within: 'r.id, p.position' },
  { searched: 'm', from: MOVES, part: PART, move: MOVE, within: 'r.id, p.position, m.position' },
];

/** Routines, then parts, then moves. Among each, those of the routine that was edited last come first. */
export async function search(scope: Scope, query: SearchQuery): Promise<Page<SearchHit>> {
  const patterns = searchWordsOf(query.text).map((word) => `%${word.replace(/[\\%_]/g, '\\$&')}%`);
  if (patterns.length === 0) return { items: [], nextCursor: null };

  return pageByCount(query, async (count) => {
    const hits: SearchHit[] = [];
    for (const { searched, from, part, move, within } of KINDS) {
      // A common word fills the page before its thousands of moves have to be sorted.
      if (hits.length >= count) break;
      const matches = patterns.map((pattern) => sql`${raw(searched)}."searchText" LIKE ${pattern}`);
      const found = await scope.db.$queryRaw<SearchHit[]>`
        SELECT ${raw(ROUTINE)} AS routine, ${raw(part)} AS part, ${raw(move)} AS move FROM ${raw(from)}
        WHERE ${isVisibleRoutine(scope)} AND ${join(matches, ' AND ')}
        ORDER BY r."updatedAt" DESC, ${raw(within)} LIMIT ${count - hits.length}`;
      hits.push(...found);
    }
    return hits;
  });
}
