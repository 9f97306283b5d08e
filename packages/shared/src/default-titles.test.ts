import { expect, it } from 'vitest';
import { nextPartTitle, titleFromFileName } from './default-titles.ts';

it.each([
  ['01. Opening (final mix).MP3', '01. Opening (final mix)'],
  ['clip.3gp', 'clip'],
  ['Show 12.2026', 'Show 12.2026'],
  ['.mp3', '.mp3'],
  ['', 'Song'],
])('titles the file %j as %j', (fileName, title) => {
  expect(titleFromFileName(fileName)).toBe(title);
});

it('does not cut an emoji in half when it shortens a name', () => {
  expect(titleFromFileName(`a${'💃'.repeat(200)}.mp3`).isWellFormed()).toBe(true);
});

it('numbers a part by its count, skipping numbers in use', () => {
  expect(nextPartTitle([])).toBe('Part 1');
  expect(nextPartTitle(['Intro', 'Part 3'])).toBe('Part 4');
});
