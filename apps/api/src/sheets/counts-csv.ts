import { type CountGrid, countSheetOf } from '@runthrough/shared';
import type { SheetSource } from './sheet.ts';
import { spreadsheetOf } from './spreadsheet.ts';

/** The count sheet: a row for each eight, and a column for each count. `grids` are by track. */
export function countsCsvOf({ parts }: SheetSource, grids: Map<string, CountGrid>): string {
  const counted = parts.flatMap((part) => grids.get(part.trackId) ?? []).filter(({ beats }) => beats.length > 0);
  const width = counted.length > 0 ? Math.max(...counted.map((grid) => grid.countsPerPhrase)) : 8;
  const columns = Array.from({ length: width }, (_, index) => index);
  const titlesOf = (moves: { title: string }[] = []) => moves.map(({ title }) => title).join('\n') || null;

  const rows = parts.flatMap((part) => {
    const { rows: phrases, unplaced } = countSheetOf(grids.get(part.trackId), part);
    const lines = phrases.length > 0 ? phrases : [{ number: null, startSeconds: part.startSeconds, cells: [] }];
    return lines.map(({ number, startSeconds, cells }, index) => [
      part.title,
      number,
      startSeconds,
      ...columns.map((column) => titlesOf(cells[column]?.moves)),
      index === 0 ? titlesOf(unplaced) : null,
    ]);
  });
  return spreadsheetOf([
    ['Part', 'Phrase', 'Start (s)', ...columns.map((column) => column + 1), 'Not on a count'],
    ...rows,
  ]);
}
