import { roundToMillisecond } from '@runthrough/shared';
import { stringify } from 'csv-stringify/sync';

/** Some spreadsheets trim a cell before they look for a formula, which csv-stringify's own guard overlooks. */
const LOOKS_LIKE_FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;

/** CSV that spreadsheets open as it is meant. */
export function spreadsheetOf(rows: (string | number | null)[][]): string {
  return stringify(rows, {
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
