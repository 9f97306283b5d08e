import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { columnsOf, columnsOfBands, reactingTo, withDampedEdges } from './columns.ts';
import { columnCountOf, figureOf, fractionAtPoint } from './figure.ts';
import { DEFAULT_LOOKS, LOOK_CHOICES, lookOf, WAVEFORM_SHAPES } from './look.ts';
import { Peaks } from './peaks.ts';

const PLAIN = DEFAULT_LOOKS.player;
const FRAME = { width: 300, height: 100, barWidth: 2 };

/** Four seconds: the left channel swells, and the right is at a quarter of full scale throughout. */
const peaks = new Peaks([[0, 16, 32, 64], Array(4).fill(32)], 1);
const layout = { view: { startSeconds: 0, endSeconds: 4 }, count: 4 };
const levelsOf = (look) => columnsOf(peaks, layout, { ...PLAIN, ...look }).map(({ upper, lower }) => [upper, lower]);
const flat = (level, count = 4) =>
  Array.from({ length: count }, (_, index) => ({ at: (index + 0.5) / count, upper: level, lower: level }));

describe('columns', () => {
  it.each([
    ['merged', [0.25, 0.25, 0.25, 0.5]],
    ['left', [0, 0.125, 0.25, 0.5]],
    ['right', [0.25, 0.25, 0.25, 0.25]],
  ])('show %s channels at their true level', (channels, levels) => {
    expect(levelsOf({ channels, height: 'absolute' })).toEqual(levels.map((level) => [level, level]));
  });

  it('show stereo as two halves on one scale, and leave a noise floor low when normalised', () => {
    expect(levelsOf({ channels: 'stereo' })).toEqual([0, 0.25, 0.5, 1].map((left) => [left, 0.5]));
    expect(columnsOf(new Peaks([[1, 1, 1, 1]], 1), layout, PLAIN)[0].upper).toBeLessThan(0.2);
    expect(columnsOfBands([[0.1], [0.7]], { ...PLAIN, channels: 'stereo' })).toEqual([
      { at: 0.5, upper: 0.1, lower: 0.7 },
    ]);
  });

  it('keep their height and their place in the sound while the view moves', () => {
    const moved = columnsOf(peaks, { view: { startSeconds: 1.25, endSeconds: 2.25 }, count: 1, isMoving: true }, PLAIN);
    expect(moved.map(({ at, upper }) => [at, upper])).toEqual([
      [0.25, 0.5],
      [1.25, 0.5],
    ]);
  });

  it('are damped at the edges alone, and shrink when the sound is quiet', () => {
    const damped = withDampedEdges(flat(1, 100)).map(({ upper }) => upper);
    expect([damped[0] < 0.1, damped[20], damped[80], damped[99] < 0.1]).toEqual([true, 1, 1, true]);
    expect([0, 1].map((level) => reactingTo(level, flat(1))[0].upper)).toEqual([0.4, 1]);
  });
});

describe('a figure', () => {
  it('stays inside its frame in every look, and has no more columns than pixels', () => {
    const looks = fc.record(
      Object.fromEntries(Object.entries(LOOK_CHOICES).map(([name, values]) => [name, fc.constantFrom(...values)])),
    );
    const frames = fc.record({
      width: fc.integer({ min: 150, max: 2000 }),
      height: fc.integer({ min: 100, max: 400 }),
      barWidth: fc.integer({ min: 1, max: 4 }),
    });
    fc.assert(
      fc.property(looks, frames, fc.double({ min: 0, max: 1.5, noNaN: true }), (look, frame, level) => {
        const count = columnCountOf(frame, look);
        expect(count).toBeLessThanOrEqual(2 * frame.width);
        const spans = figureOf(flat(level, count), frame, look).layers.flatMap((layer) => layer.spans);
        const isInside = (x, y) => x >= 0 && x <= frame.width && y >= -1e-9 && y <= frame.height + 1e-9;
        expect(spans.every(({ x1, y1, x2, y2 }) => isInside(x1, y1) && isInside(x2, y2))).toBe(true);
      }),
    );
  });

  it.each([
    ['above', [50, 99]],
    ['both', [25.5, 74.5]],
    ['below', [1, 50]],
  ])('stands %s of the line', (side, ends) => {
    const [{ y1, y2 }] = figureOf(flat(0.5), FRAME, { ...PLAIN, side }).layers[0].spans;
    expect([y1, y2]).toEqual(ends);
  });

  it('gives mirrored bars a shorter, fainter twin, and dots no length', () => {
    const [main, twin] = figureOf(flat(1), FRAME, { ...PLAIN, shape: 'mirrored', side: 'above' }).layers;
    const lengthOf = ({ spans: [{ y1, y2 }] }) => y2 - y1;
    expect([main.isReflection, twin.isReflection, lengthOf(twin) < lengthOf(main) / 2]).toEqual([false, true, true]);
    expect(figureOf(flat(1), FRAME, { ...PLAIN, shape: 'dots' }).layers.map(lengthOf)).toEqual([0, 0]);
  });

  it.each(WAVEFORM_SHAPES)('of %s is scrubbed to the time that is drawn under the finger', (shape) => {
    for (const { at, x1, y1 } of figureOf(flat(0.5, 12), FRAME, { ...PLAIN, shape }).layers[0].spans)
      expect(fractionAtPoint(FRAME, shape, x1, y1)).toBeCloseTo(at);
  });
});

it('keeps a round shape out of a place that needs a straight one, and the rest of the choice', () => {
  const chosen = { shape: 'ring', paint: 'striped' };
  expect(lookOf('clipper', { clipper: chosen })).toMatchObject({ shape: 'bars', paint: 'striped' });
  expect(lookOf('player', { player: chosen, stage: { paint: 'outlined' } })).toEqual({ ...PLAIN, ...chosen });
});
