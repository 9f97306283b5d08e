import type { TimeRange } from '../time/range.ts';
import type { Count, CountGrid } from './grid.ts';
import { countOfPin, type Phrase, phrasesIn } from './phrases.ts';

interface Pinnable {
  atSeconds: number | null;
}

export interface SheetCell<Move> extends Count {
  moves: Move[];
}

export interface PartSheet<Move> {
  /** A row's cells are by count, with null where the part or the phrase has no such count. */
  rows: (Phrase & { cells: (SheetCell<Move> | null)[] })[];
  /** Moves with no pin, or with one that is on none of the part's counts. */
  unplaced: Move[];
}

/** A part's moves, each in the cell of its count. */
export function countSheetOf<Move extends Pinnable>(
  grid: CountGrid | undefined,
  part: TimeRange & { moves: Move[] },
): PartSheet<Move> {
  const phrases = grid ? phrasesIn(grid, part) : [];
  const counts = phrases.flatMap((phrase) => phrase.counts);
  const movesOn = new Map<Count | undefined, Move[]>();
  for (const move of part.moves) {
    const count = move.atSeconds === null ? undefined : countOfPin(counts, move.atSeconds);
    movesOn.set(count, [...(movesOn.get(count) ?? []), move]);
  }
  const cellOf = (count: Count | undefined) => (count ? { ...count, moves: movesOn.get(count) ?? [] } : null);
  return {
    rows: phrases.map((phrase) => ({
      ...phrase,
      cells: Array.from({ length: grid?.countsPerPhrase ?? 0 }, (_, index) =>
        cellOf(phrase.counts.find(({ count }) => count === index + 1)),
      ),
    })),
    unplaced: movesOn.get(undefined) ?? [],
  };
}
