import { expect, it } from 'vitest';
import { levelOf, METER_FLOOR_DECIBELS, SILENCE, settle } from './levels.ts';

const decibels = (position) => (1 - position) * METER_FLOOR_DECIBELS;

it('reads a tone of known level', () => {
  const { peak, rms } = levelOf(Float32Array.from({ length: 2048 }, (_, i) => 0.1 * Math.sin((2 * Math.PI * i) / 64)));
  expect(decibels(peak)).toBeCloseTo(-20, 1);
  expect(decibels(rms)).toBeCloseTo(-23.01, 1);
});

it('rests on the floor in silence', () => {
  expect(levelOf(new Float32Array(128))).toEqual(SILENCE);
});

it('lets a peak jump up and sink slowly', () => {
  const loud = { peak: 0.9, rms: 0.8 };
  expect(settle(SILENCE, loud, 0.016).peak).toBe(0.9);
  expect(settle(loud, SILENCE, 0.5).peak).toBeCloseTo(0.7);
});
