import { cutTo, MAX_TITLE_CHARACTERS } from '@runthrough/shared';

const LINE_BREAK = /\r\n|[\n\r\v\f\u0085\u2028\u2029]/;
const BULLET = /^(?:[-*+–—]\s+(?:\[[ xX]\]\s+)?|[•◦▪‣⁃·☐\uf0b7]\s*)/;
const NUMBER = /^(\d{1,4})(?:[.)]\s+|\t\s*)/;

export interface PastedMove {
  title: string;
  notes: string;
}

/** A move for each line that has words. Nothing but the list's own bullets or numbers is dropped. */
export function movesOfList(text: string): PastedMove[] {
  const lines = text
    .split(LINE_BREAK)
    .map((line) => line.replaceAll('\0', '').trim())
    .filter((line) => /[^\p{Default_Ignorable_Code_Point}]/u.test(line));
  return withoutListMarks(lines).map(moveOfLine);
}

/** Numbers that do not count up by one are likely counts, such as "5. Turn" after "1. Step", and stay. */
function withoutListMarks(lines: string[]): string[] {
  if (lines.filter((line) => BULLET.test(line)).length > 1)
    return lines.map((line) => line.replace(BULLET, '') || line);
  const numbers = lines.flatMap((line) => NUMBER.exec(line)?.[1] ?? []);
  const isNumbered = numbers.length > 1 && numbers.every((number, index) => Number(number) === index + 1);
  return isNumbered ? lines.map((line) => line.replace(NUMBER, '')) : lines;
}

/** What does not fit in a title goes on in the note. */
export function moveOfLine(line: string): PastedMove {
  if (line.length <= MAX_TITLE_CHARACTERS) return { title: line, notes: '' };
  const room = cutTo(line, MAX_TITLE_CHARACTERS);
  const title = room.slice(0, room.lastIndexOf(' ') + 1) || room;
  return { title: title.trimEnd(), notes: line.slice(title.length) };
}
