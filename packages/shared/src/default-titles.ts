import { MAX_TITLE_CHARACTERS } from './text-limits.ts';

/** A first title for an uploaded file: its name without the extension. */
export function titleFromFileName(fileName: string): string {
  const stem = fileName.replace(/(?<=.)\.(?=\d*[a-z])[a-z\d]{2,5}$/i, '').trim();
  return stem.slice(0, MAX_TITLE_CHARACTERS).replace(/\p{Surrogate}$/u, '') || 'Song';
}

/** "Part 3" for a third part, or the next number that is free. */
export function nextPartTitle(titles: readonly string[]): string {
  let number = titles.length + 1;
  while (titles.includes(`Part ${number}`)) number++;
  return `Part ${number}`;
}
