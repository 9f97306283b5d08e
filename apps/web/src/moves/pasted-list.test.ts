import { expect, it } from 'vitest';
import { movesOfList } from './pasted-list.ts';

const titlesOf = (text) => movesOfList(text).map(({ title }) => title);

it.each([
  ['plain lines', 'Step\nTurn'],
  ['Windows lines with a byte-order mark', '\ufeffStep\r\nTurn\r\n'],
  ['old Mac lines', 'Step\rTurn'],
  ['soft line breaks', 'Step\u2028\vTurn'],
  ['blank and padded lines', '\n  Step\u00a0\n\t\n\u200b\nTurn\t\n\n'],
  ['Markdown', '- Step\n  * Turn'],
  ['a checklist', '- [ ] Step\n- [x] Turn'],
  ["a word processor's bullets", '•\tStep\n\uf0b7\tTurn'],
  ['numbers', '1. Step\n2) Turn'],
  ['a numbered spreadsheet', '1\tStep\r\n2\tTurn\r\n'],
])('reads %s', (_, text) => {
  expect(titlesOf(text)).toEqual(['Step', 'Turn']);
});

it.each([
  ['1. Step\n5. Turn'],
  ['1-4 Step\n5-8 Turn'],
  ['1 turn\n2 hops'],
  ['- Step\nTurn'],
  ['*Big* step\n*Small* turn'],
])('leaves %j as it was written', (text) => {
  expect(titlesOf(text)).toEqual(text.split('\n'));
});

it('drops the marks of a list under a heading', () => {
  for (const text of ['Chorus:\n- Kick\n- Dip', 'Chorus:\n1. Kick\n2. Dip'])
    expect(titlesOf(text)).toEqual(['Chorus:', 'Kick', 'Dip']);
});

it('carries a line that is too long for a title on into the note', () => {
  for (const line of ['step turn '.repeat(50).trim(), `a${'🤸'.repeat(200)}`]) {
    const [{ title, notes }] = movesOfList(line);
    expect(title.length).toBeLessThanOrEqual(300);
    expect(title).not.toMatch(/\p{Surrogate}/u);
    expect([title, notes].join(line.includes(' ') ? ' ' : '')).toBe(line);
  }
});
