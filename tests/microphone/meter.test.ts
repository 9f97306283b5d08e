import { expect, it } from 'vitest';
import { bandsOf } from '../../apps/web/src/waveform/meters/bands.ts';
import { AT_REST, advance, formatDbfs, levelOf, rmsDbfsOf } from '../../apps/web/src/waveform/meters/meter.ts';
import { RATE } from '../support/media.ts';
import { joined, tone } from '../support/sounds.ts';

const FRAME_SECONDS = 1 / 30;
const silence = (seconds) => new Float32Array(seconds * RATE);

/** The meter after each frame of a screen, which sees the latest 4,096 samples. */
function watch(sound) {
  const meters = [];
  for (let end = RATE * FRAME_SECONDS; end <= sound.length; end += RATE * FRAME_SECONDS)
    meters.push(
      advance(meters.at(-1) ?? AT_REST, levelOf(sound.subarray(Math.max(0, end - 4096), end)), FRAME_SECONDS),
    );
  return Object.assign(meters, { after: (seconds) => meters[Math.round(seconds / FRAME_SECONDS) - 1] });
}

it.each([
  [1000, -1],
  [1000, -20],
  [40, -12],
  [9001, -50],
])('reads a tone of %i Hz at %i dBFS to within 0.2 dB, and steadily', (hertz, dbfs) => {
  for (const { reading, peakDbfs, meanSquare, clipLightSeconds } of watch(tone(3, hertz, dbfs)).slice(35)) {
    const errors = [reading.peakDbfs, peakDbfs, reading.rmsDbfs + 3.01, rmsDbfsOf(meanSquare) + 3.01];
    expect(Math.max(...errors.map((level) => Math.abs(level - dbfs)))).toBeLessThan(0.2);
    expect(clipLightSeconds).toBe(0);
  }
});

it('jumps to a peak, lets it sink, holds it a while, and ends at minus infinity', () => {
  const { after } = watch(joined(silence(1), tone(0.1, 1000, -6), silence(7)));
  expect(after(1).peakDbfs).toBe(Number.NEGATIVE_INFINITY);
  expect(after(1.04).peakDbfs).toBeCloseTo(-6, 1);
  expect(after(2.17).peakDbfs).toBeCloseTo(-26, 0);
  expect(after(2.5).hold.dbfs).toBeCloseTo(-6, 1);
  expect(after(3).hold.dbfs).toBe(after(3).peakDbfs);
  expect(Object.values(after(8).reading).map(formatDbfs)).toEqual(['−∞', '−∞']);
});

it('lights up for one clipped sample, and changes its digits twice a second at most', () => {
  const sound = tone(4, 440, -20).map((sample, at) => (at === RATE ? -1 : (sample * at) / (4 * RATE)));
  const meters = watch(sound);
  expect([0.9, 1.1, 3, 3.3].map((seconds) => meters.after(seconds).clipLightSeconds > 0)).toEqual([
    false,
    true,
    true,
    false,
  ]);
  expect(new Set(meters.map(({ reading }) => reading)).size).toBeLessThanOrEqual(9);
});

it('gives each octave the same number of bands', () => {
  const bandOf = (hertz) => bandsOf(new Uint8Array(2048).fill(255, hertz / 10, hertz / 10 + 1), 10, 48).lastIndexOf(1);
  const bands = [250, 1000, 4000].map(bandOf);
  expect(Math.abs(bands[2] - bands[1] - (bands[1] - bands[0]))).toBeLessThanOrEqual(1);
  expect(bands[1] - bands[0]).toBeGreaterThan(8);
});
