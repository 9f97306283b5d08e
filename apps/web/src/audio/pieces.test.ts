import { MAX_STRETCHED_SECONDS, SEAM_SECONDS, sliceFileRange } from '@runthrough/shared';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { piecesOf } from './pieces.ts';

const step = (range, clip, speedPercent = 100, wholeRange = range) => ({
  range,
  wholeRange,
  speedPercent,
  section: { source: { clip, slicesUrl: '/slices', stretchedUrl: '/stretched' } },
});
const seconds = (min, max) => fc.double({ min, max, noNaN: true });

function expectCovered(pieces, range) {
  const starts = pieces.map((piece) => piece.startSeconds);
  expect([...starts, range.endSeconds]).toEqual([range.startSeconds, ...pieces.map((piece) => piece.endSeconds)]);
}

it('plays a short part from its one clip', () => {
  const clip = { url: '/clip', startSeconds: 20, endSeconds: 65 };
  const range = { startSeconds: 30, endSeconds: 60 };
  expect(piecesOf(step(range, clip), 'server')).toMatchObject([{ ...range, file: clip }]);
});

it('asks the server only for files that it will make, and for the same ones after a seek', () => {
  fc.assert(
    fc.property(
      seconds(0, 100),
      seconds(0.1, 300),
      fc.integer({ min: 25, max: 99 }),
      seconds(0, 0.99),
      (start, length, speed, sought) => {
        const whole = { startSeconds: start, endSeconds: start + length };
        const pieces = piecesOf(step(whole, null, speed), 'server');
        expectCovered(pieces, whole);
        for (const { file, endSeconds } of pieces) {
          const fileEnd = Number(new URLSearchParams(file.url).get('endSeconds'));
          expect(fileEnd).toBeGreaterThan(endSeconds);
          expect(((fileEnd - file.startSeconds) * 100) / speed).toBeLessThanOrEqual(MAX_STRETCHED_SECONDS);
        }
        const rest = { ...whole, startSeconds: start + sought * length };
        const later = piecesOf(step(rest, null, speed, whole), 'server');
        expectCovered(later, rest);
        expect(later.map(({ file }) => file)).toEqual(pieces.slice(-later.length).map(({ file }) => file));
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

it('covers any range of a long part with slices that hold it, seam included', () => {
  const clip = { url: '/clip', startSeconds: 0, endSeconds: 3700 };
  fc.assert(
    fc.property(seconds(0, 3500), seconds(0.001, 200), (startSeconds, length) => {
      const range = { startSeconds, endSeconds: startSeconds + length };
      const pieces = piecesOf(step(range, clip), 'device');
      expectCovered(pieces, range);
      for (const piece of pieces) {
        const held = sliceFileRange(Number(piece.file.url.replace('/slices/', '')));
        expect(held.startSeconds).toBeLessThanOrEqual(Math.max(0, piece.startSeconds - SEAM_SECONDS));
        expect(held.endSeconds).toBeGreaterThanOrEqual(piece.endSeconds);
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});
