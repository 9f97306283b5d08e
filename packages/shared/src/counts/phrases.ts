import { lengthOf, overlapOf, type TimeRange } from '../time/range.ts';
import type { PhraseLength } from './corrections.ts';
import { type Count, type CountGrid, countsIn } from './grid.ts';

/** An eight, or what a part has of one. */
export interface Phrase extends TimeRange {
  /** From 1 in its part. A few counts that lead into the first are 0. */
  number: number;
  counts: Count[];
}

export const PHRASE_NAMES: Record<PhraseLength, { one: string; many: string }> = {
  8: { one: 'eight', many: 'eights' },
  6: { one: 'six', many: 'sixes' },
  4: { one: 'four', many: 'fours' },
  3: { one: 'three', many: 'threes' },
};

export function phrasesIn(grid: CountGrid, part: TimeRange): Phrase[] {
  const groups: Count[][] = [];
  for (const count of countsIn(grid, part)) {
    const last = groups.at(-1)?.at(-1);
    if (last && last.count < count.count && last.endSeconds >= count.startSeconds) groups.at(-1)?.push(count);
    else groups.push([count]);
  }
  const hasPickup = groups.length > 1 && (groups[0]?.[0]?.count ?? 1) > grid.countsPerPhrase / 2;
  return groups.map((counts, index) => ({
    ...overlapOf(part, { startSeconds: counts[0]?.startSeconds ?? 0, endSeconds: counts.at(-1)?.endSeconds ?? 0 }),
    number: hasPickup ? index : index + 1,
    counts,
  }));
}

/** The count that a pin belongs to: the one under way, unless the pin is only a little early for the next. */
export function countOfPin(counts: Count[], seconds: number): Count | undefined {
  const count = counts.findLast((other) => other.startSeconds - lengthOf(other) / 4 <= seconds);
  return count && seconds < count.endSeconds ? count : undefined;
}
