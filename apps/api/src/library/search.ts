import { searchWordsOf } from '@runthrough/shared';
import { Color, type Page, type SearchHit, type SearchQuery } from '@runthrough/shared/api';
import { visibleRoutines } from '../access/access.ts';
import { pageByCount } from '../http/paging.ts';
import type { Scope } from '../scope.ts';

const ROUTINE = { id: true, title: true, subtitle: true } as const;
const PART = { id: true, title: true, color: true, routine: { select: ROUTINE } } as const;
const MOVE = { id: true, title: true, notes: true, part: { select: PART } } as const;

/** Routines, then parts, then moves. Among each, those of the routine that was edited last come first. */
export async function search(scope: Scope, query: SearchQuery): Promise<Page<SearchHit>> {
  const words = searchWordsOf(query.text);
  if (words.length === 0) return { items: [], nextCursor: null };

  const { db } = scope;
  const routine = visibleRoutines(scope);
  // Prisma hands `contains` to LIKE as it is.
  const matches = { AND: words.map((word) => ({ searchText: { contains: word.replace(/[\\%_]/g, '\\$&') } })) };
  const latest = { updatedAt: 'desc' } as const;

  return pageByCount(query, async (take) => {
    const [routines, parts, moves] = await Promise.all([
      db.routine.findMany({
        take,
        select: ROUTINE,
        where: { AND: [routine, matches] },
        orderBy: [latest, { id: 'asc' }],
      }),
      db.part.findMany({
        take,
        select: PART,
        where: { ...matches, deletedAt: null, routine },
        orderBy: [{ routine: latest }, { routineId: 'asc' }, { position: 'asc' }],
      }),
      db.move.findMany({
        take,
        select: MOVE,
        where: { ...matches, deletedAt: null, part: { deletedAt: null, routine } },
        orderBy: [{ part: { routine: latest } }, { part: { position: 'asc' } }, { position: 'asc' }, { id: 'asc' }],
      }),
    ]);
    return [
      ...routines.map((found) => ({ routine: found, part: null, move: null })),
      ...parts.map((part) => hitIn(part, null)),
      ...moves.map(({ part, ...move }) => hitIn(part, move)),
    ];
  });
}

function hitIn(
  { routine, ...part }: { id: string; title: string; color: string; routine: SearchHit['routine'] },
  move: SearchHit['move'],
): SearchHit {
  return { routine, part: { ...part, color: Color.parse(part.color) }, move };
}
