import fc from 'fast-check';
import { expect, it } from 'vitest';
import { isLongEnoughForPart, isSameRange, moveEdge, splitRange } from './range.ts';

it('never lets the edges cross or leave the track, however they are moved', () => {
  const moves = fc.array(
    fc.tuple(fc.constantFrom('startSeconds', 'endSeconds'), fc.double({ min: -50, max: 250, noNaN: true })),
  );
  fc.assert(
    fc.property(fc.double({ min: 0.1, max: 200, noNaN: true }), moves, (duration, steps) => {
      let range = { startSeconds: 0, endSeconds: duration };
      for (const [edge, seconds] of steps) range = moveEdge(range, edge, seconds, duration);
      expect(range.startSeconds).toBeGreaterThanOrEqual(0);
      expect(range.endSeconds).toBeLessThanOrEqual(duration);
      expect(isLongEnoughForPart(range)).toBe(true);
    }),
    { seed: 1 },
  );
});

it('splits into halves that adjoin exactly, and not at an edge', () => {
  const range = { startSeconds: 10, endSeconds: 20 };
  expect(splitRange(range, 12.34567)).toEqual([
    { startSeconds: 10, endSeconds: 12.346 },
    { startSeconds: 12.346, endSeconds: 20 },
  ]);
  expect([9, 10.05, 19.95, 21].map((seconds) => splitRange(range, seconds))).toEqual([null, null, null, null]);
});

it('tells ranges apart by the millisecond', () => {
  const range = { startSeconds: 0.3, endSeconds: 2 };
  expect(isSameRange(range, { startSeconds: 0.1 + 0.2, endSeconds: 2.0002 })).toBe(true);
  expect(isSameRange(range, { startSeconds: 0.301, endSeconds: 2 })).toBe(false);
});
