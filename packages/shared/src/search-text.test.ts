import { expect, it } from 'vitest';
import { searchTextOf } from './search-text.ts';

it.each([
  ['Chassé', 'CHASSE'],
  ['Chasse\u0301', 'chassé'],
  ['Straße Łódź Ørsted', 'strasse lodz orsted'],
  ['İSTANBUL ışık', 'istanbul isik'],
  ['ΧΟΡΌΣ', 'χορος'],
  ['Ёлка', 'елка'],
  ['رَقْص', 'رقص'],
  ['Ｊａｚｚ ﾀﾞﾝｽ', 'jazz ダンス'],
  ['Don’t turn ×2', "don't turn x2"],
  ['❤️ pirou\u00adette', '❤ pirouette'],
])('finds %s by %s', (written, typed) => {
  expect(searchTextOf(written)).toBe(searchTextOf(typed));
});

it.each([
  ['ダンス', 'タンス'],
  ['काल', 'कल'],
  ['한', '하'],
])('keeps %s apart from %s, since they are different words', (written, typed) => {
  expect(searchTextOf(written)).not.toContain(searchTextOf(typed));
});
