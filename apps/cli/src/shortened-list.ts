/** The first lines of a list, and then how many more there are. */
export function shortenedList(lines: string[], most: number): string[] {
  return lines.length > most ? [...lines.slice(0, most), `and ${lines.length - most} more`] : lines;
}
