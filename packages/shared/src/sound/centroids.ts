// A centroids file is one byte for each tenth of a second. 0 is silence; the rest run from 20 Hz up, 25 to the octave.
import { clamp } from '../time/clamp.ts';

export const CENTROIDS_PER_SECOND = 10;

const LOWEST_HERTZ = 20;
const STEPS_PER_OCTAVE = 25;

export function centroidByteOf(hertz: number): number {
  return clamp(Math.round(STEPS_PER_OCTAVE * Math.log2(hertz / LOWEST_HERTZ)), 1, 255);
}

export function centroidHertzOf(byte: number): number {
  return LOWEST_HERTZ * 2 ** (byte / STEPS_PER_OCTAVE);
}

/** From the magnitudes of a spectrum's bins. */
export function centroidOf(magnitudes: ArrayLike<number>, binHertz: number): number {
  let [total, moment] = [0, 0];
  for (let bin = 1; bin < magnitudes.length; bin++) {
    total += magnitudes[bin] ?? 0;
    moment += bin * (magnitudes[bin] ?? 0);
  }
  return total < SILENT_TOTAL ? 0 : centroidByteOf((binHertz * moment) / total);
}

/** Less than the dither of a 16-bit file adds up to. */
const SILENT_TOTAL = 0.002;
