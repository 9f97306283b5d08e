import { expect, it } from 'vitest';
import { readTypedTimes } from './typed-times.ts';

const selection = { startSeconds: 10, endSeconds: 20 };

it('moves an edge to a typed time', () => {
  expect(readTypedTimes(selection, { endSeconds: { text: '65,5' } }, 100)).toEqual({
    selection: { startSeconds: 10, endSeconds: 65.5 },
    typed: {},
  });
});

it('holds back a start beyond the end until a fitting end is typed', () => {
  const first = readTypedTimes(selection, { startSeconds: { text: '0:30' } }, 100);
  expect(first).toEqual({
    selection,
    typed: { startSeconds: { text: '0:30', error: 'The start must come before the end.' } },
  });
  expect(readTypedTimes(selection, { ...first.typed, endSeconds: { text: '0:45' } }, 100)).toEqual({
    selection: { startSeconds: 30, endSeconds: 45 },
    typed: {},
  });
});

it('takes the good time of two, and says what is wrong with the other', () => {
  expect(readTypedTimes(selection, { startSeconds: { text: '5' }, endSeconds: { text: '2:00' } }, 100)).toEqual({
    selection: { startSeconds: 5, endSeconds: 20 },
    typed: { endSeconds: { text: '2:00', error: 'The song ends at 1:40.0.' } },
  });
});

it('takes the end of the song as it is shown, rounded up', () => {
  expect(readTypedTimes(selection, { endSeconds: { text: '1:40' } }, 99.9996).selection.endSeconds).toBe(99.9996);
});
