import { roundToMillisecond } from '@runthrough/shared';
import { stringify } from 'csv-stringify/sync';
import { type SheetSource, sheetOf } from './sheet.ts';

/** Times are plain seconds, since a spreadsheet takes "1:05" for five past one. */
const COLUMNS = ['Part', 'Song', 'Kind', 'Number', 'Title', 'Type', 'Start (s)', 'End (s)', 'Notes', 'Dancers'];

/** Some spreadsheets trim a cell before they look for a formula, which csv-stringify's own guard overlooks. */
const LOOKS_LIKE_FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;

export function csvOf(routine: SheetSource): string {
  const rows = sheetOf(routine).flatMap((part, partIndex) =>
    [
      ['part', partIndex + 1, part.title, null, part.startSeconds, part.endSeconds, null, part.dancers],
      ...part.moves.map((move, index) => [
        'move',
        index + 1,
        move.title,
        move.type,
        move.atSeconds,
        null,
        move.notes,
        move.dancers,
      ]),
      ...part.markers.map(({ title, startSeconds, endSeconds }, index) => [
        'marker',
        index + 1,
        title,
        null,
        startSeconds,
        endSeconds,
        null,
        null,
      ]),
    ].map((cells) => [part.title, part.song, ...cells]),
  );
  return stringify([COLUMNS, ...rows], {
    // Without it, Excel reads the file in the computer's own code page.
    bom: true,
    record_delimiter: 'windows',
    quoted_string: true,
    cast: {
      string: (text) => (LOOKS_LIKE_FORMULA.test(text) ? `'${text}` : text),
      number: (value) => String(roundToMillisecond(value)),
    },
  });
}
