import { roundToMillisecond } from '../time/range.ts';
import { CORRECTION_LIMITS, type Corrections } from './corrections.ts';

export const LEAST_TAPS = 4;

/**
 * The even beat that fits taps on counts 1, 2, 3 and so on, in track time. It is rounded to a whole tempo, which
 * most recordings have, and which is as fine as a hand can tap.
 */
export function tempoOfTaps(taps: number[]): Corrections['tempo'] {
  if (taps.length < LEAST_TAPS) return null;
  const middle = (taps.length - 1) / 2;
  const sumOf = (term: (seconds: number, step: number) => number) =>
    taps.reduce((sum, seconds, index) => sum + term(seconds, index - middle), 0);
  const bpm = Math.round(60 / (sumOf((seconds, step) => seconds * step) / sumOf((_, step) => step * step)));
  if (!(bpm >= CORRECTION_LIMITS.bpm.min && bpm <= CORRECTION_LIMITS.bpm.max)) return null;
  return { bpm, countOneSeconds: roundToMillisecond(sumOf((seconds) => seconds) / taps.length - (middle * 60) / bpm) };
}
