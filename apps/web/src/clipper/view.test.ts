import { expect, it } from 'vitest';
import { centredOn, rulerMarks, zoomed } from './view.ts';

const view = { startSeconds: 20, endSeconds: 60 };

it('zooms around the moment under the pointer', () => {
  expect(zoomed(view, 2, 0.25, 100)).toEqual({ startSeconds: 25, endSeconds: 45 });
});

it('stays within the song and the zoom limits', () => {
  expect(zoomed(view, 0.01, 0.5, 100)).toEqual({ startSeconds: 0, endSeconds: 100 });
  expect(zoomed(view, 1000, 0.5, 100)).toEqual({ startSeconds: 39.5, endSeconds: 40.5 });
  expect(centredOn(view, 99, 100)).toEqual({ startSeconds: 60, endSeconds: 100 });
});

it('marks round times that have room for their labels', () => {
  expect(rulerMarks({ startSeconds: 0, endSeconds: 198 }, 330)).toEqual({ times: [0, 60, 120], decimals: 0 });
  expect(rulerMarks({ startSeconds: 10.1, endSeconds: 12.1 }, 330)).toEqual({ times: [10.5, 11, 11.5], decimals: 1 });
});
