import { type SheetSource, sheetOf } from './sheet.ts';
import { spreadsheetOf } from './spreadsheet.ts';

/** Times are plain seconds, since a spreadsheet takes "1:05" for five past one. */
const COLUMNS = ['Part', 'Song', 'Kind', 'Number', 'Title', 'Type', 'Start (s)', 'End (s)', 'Notes', 'Dancers'];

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
  return spreadsheetOf([COLUMNS, ...rows]);
}
