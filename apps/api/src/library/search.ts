import { Prisma } from '@runthrough/server';
import { searchWordsOf } from '@runthrough/shared';
import type { Page, SearchHit, SearchQuery } from '@runthrough/shared/api';
import { isVisibleRoutine } from '../access/access.ts';
import { pageByCount } from '../http/paging.ts';
import type { Scope } from '../scope.ts';

const { empty, join, raw, sql } = Prisma;

const ROUTINE = `json_build_object('id', r.id, 'title', r.title, 'subtitle', r.subtitle)`;
const PART = `json_build_object('id', p.id, 'title', p.title, 'color', p.color)`;
const MOVE = `json_build_object('id', m.id, 'title', m.title, 'notes', m.notes)`;
const PARTS = `JOIN "Part" p ON p."routineId" = r.id AND p."deletedAt" IS NULL`;
const MOVES = `${PARTS} JOIN "Move" m ON m."partId" = p.id AND m."deletedAt" IS NULL`;

/** Prisma would join each table twice, once to filter and once to sort, and take twice as long over many moves. */
const KINDS = {
  routines: { searched: 'r', joins: '', part: 'NULL', move: 'NULL', within: 'r.id' },
  parts: { searched: 'p', joins: PARTS, part: PART, move: 'NULL', within: 'r.id, p.position' },
  moves: { searched: 'm', joins: MOVES, part: PART, move: MOVE, within: 'r.id, p.position, m.position' },
};

/** A common word fills its page from this many routines, so its thousands of other moves need not be sorted. */
const LATEST_ROUTINES = 50;

/** Routines, then parts, then moves. Among each, those of the routine that was edited last come first. */
export async function search(scope: Scope, query: SearchQuery): Promise<Page<SearchHit>> {
  const patterns = searchWordsOf(query.text).map((word) => `%${word.replace(/[\\%_]/g, '\\$&')}%`);
  if (patterns.length === 0) return { items: [], nextCursor: null };

  async function find(kind: keyof typeof KINDS, count: number, routineCount?: number): Promise<SearchHit[]> {
    if (count <= 0) return [];
    const { searched, joins, part, move, within } = KINDS[kind];
    const matches = patterns.map((pattern) => sql`${raw(searched)}."searchText" LIKE ${pattern}`);
    const latest = routineCount ? sql`ORDER BY r."updatedAt" DESC, r.id LIMIT ${routineCount}` : empty;
    return scope.db.$queryRaw`
      SELECT ${raw(ROUTINE)} AS routine, ${raw(part)} AS part, ${raw(move)} AS move
      FROM (SELECT * FROM "Routine" r WHERE ${isVisibleRoutine(scope)} ${latest}) r ${raw(joins)}
      WHERE ${join(matches, ' AND ')}
      ORDER BY r."updatedAt" DESC, ${raw(within)} LIMIT ${count}`;
  }

  return pageByCount(query, async (count) => {
    const routines = await find('routines', count);
    const parts = await find('parts', count - routines.length);
    const left = count - routines.length - parts.length;
    const latestMoves = await find('moves', left, LATEST_ROUTINES);
    return [...routines, ...parts, ...(latestMoves.length < left ? await find('moves', left) : latestMoves)];
  });
}
