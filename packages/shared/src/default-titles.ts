import { MAX_TITLE_CHARACTERS } from './text-limits.ts';

/** A first title for an uploaded file: its name without the extension. */
export function titleFromFileName(fileName: string, otherwise = 'Song'): string {
  const stem = fileName.replace(/(?<=.)\.(?=\d*[a-z])[a-z\d]{2,5}$/i, '').trim();
  return cutTo(stem, MAX_TITLE_CHARACTERS) || otherwise;
}

/** "Part 3" for a third part, or the next number that is free. */
export function nextPartTitle(titles: readonly string[]): string {
  let number = titles.length + 1;
  while (titles.includes(`Part ${number}`)) number++;
  return `Part ${number}`;
}

export function copyTitle(title: string): string {
  const suffix = ' (copy)';
  return cutTo(title, MAX_TITLE_CHARACTERS - suffix.length) + suffix;
}

/** Never through the middle of an emoji's two halves. */
export function cutTo(text: string, length: number): string {
  return text.slice(0, length).replace(/\p{Surrogate}$/u, '');
}
