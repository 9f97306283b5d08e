import { sliceFileRange } from '@runthrough/shared';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { piecesOf } from './pieces.ts';
import { SEAM_SECONDS } from './seams.ts';

const section = (clip) => ({ source: { clip, slicesUrl: '/slices' } });

it('plays a short part from its one clip', () => {
  const clip = { url: '/clip', startSeconds: 20, endSeconds: 65 };
  const range = { startSeconds: 30, endSeconds: 60 };
  expect(piecesOf({ range, section: section(clip) })).toEqual([{ ...range, file: clip }]);
});

it('covers any range of a long part with slices that hold it, seam included', () => {
  const clip = { url: '/clip', startSeconds: 0, endSeconds: 3700 };
  const seconds = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(seconds(0, 3500), seconds(0.001, 200), (startSeconds, length) => {
      const range = { startSeconds, endSeconds: startSeconds + length };
      const pieces = piecesOf({ range, section: section(clip) });
      expect([...pieces.map((piece) => piece.startSeconds), range.endSeconds]).toEqual([
        startSeconds,
        ...pieces.map((piece) => piece.endSeconds),
      ]);
      for (const piece of pieces) {
        const held = sliceFileRange(Number(piece.file.url.replace('/slices/', '')));
        expect(held.startSeconds).toBeLessThanOrEqual(Math.max(0, piece.startSeconds - SEAM_SECONDS));
        expect(held.endSeconds).toBeGreaterThanOrEqual(piece.endSeconds);
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});
