import { Peaks } from '@runthrough/shared';
import { expect, it } from 'vitest';
import { findOffset } from './find-offset.ts';

/** A drum on every half second, each stroke of its own strength, heard through points of 256 samples. */
function peaksOf({ seed = 1, offsetSeconds = 0, sampleRate = 44_100, gain = 1, beatSeconds = 0.5 }) {
  const pointsPerSecond = sampleRate / 256;
  const heights = Array.from({ length: 40 * pointsPerSecond }, (_, point) => {
    const beats = ((point + 0.5) / pointsPerSecond - offsetSeconds) / beatSeconds;
    const strength = 0.3 + 0.7 * Math.abs(Math.sin(seed * 91.7 * Math.floor(beats) ** 2));
    return beats < 0 ? 0 : Math.round(gain * 120 * strength * Math.exp(-5 * (beats % 1)));
  });
  return new Peaks([heights], pointsPerSecond);
}

it.each([0, 1.234, -3.5, 7.77])(
  'finds an offset of %d s, not a beat beside it, at another rate and level',
  (offsetSeconds) => {
    const found = findOffset(peaksOf({}), peaksOf({ offsetSeconds, sampleRate: 48_000, gain: 0.6 }));
    expect(Math.abs(found - offsetSeconds)).toBeLessThan(0.008);
  },
);

it('finds none in other music, or in silence', () => {
  expect(findOffset(peaksOf({}), peaksOf({ seed: 2, beatSeconds: 0.43 }))).toBeNull();
  expect(findOffset(peaksOf({}), peaksOf({ gain: 0 }))).toBeNull();
});
