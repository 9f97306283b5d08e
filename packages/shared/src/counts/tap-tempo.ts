import { roundToMillisecond } from '../time/range.ts';
import { CORRECTION_LIMITS, type Corrections } from './corrections.ts';

export const LEAST_TAPS = 8;

/** A detection that is wrong is mostly wrong by one of these, and is otherwise far more exact than a hand. */
const RELATED_TEMPOS = [1 / 2, 2 / 3, 3 / 4, 1, 4 / 3, 3 / 2, 2];
const RELATED_WITHIN = 0.025;

/** The even beat that fits taps on counts 1, 2, 3 and so on, in track time. Most recordings have a whole tempo. */
export function tempoOfTaps(taps: number[], heardBpm: number | null): Corrections['tempo'] {
  if (taps.length < LEAST_TAPS) return null;
  const middle = (taps.length - 1) / 2;
  const sumOf = (term: (seconds: number, step: number) => number) =>
    taps.reduce((sum, seconds, index) => sum + term(seconds, index - middle), 0);
  const tapped = 60 / (sumOf((seconds, step) => seconds * step) / sumOf((_, step) => step * step));
  const related = RELATED_TEMPOS.map((ratio) => ratio * (heardBpm ?? 0)).find(
    (other) => Math.abs(other / tapped - 1) < RELATED_WITHIN,
  );
  const bpm =
    related && Math.abs(related - Math.round(related)) > 0.15
      ? Math.round(100 * related) / 100
      : Math.round(related ?? tapped);
  if (!(bpm >= CORRECTION_LIMITS.bpm.min && bpm <= CORRECTION_LIMITS.bpm.max)) return null;
  return { bpm, countOneSeconds: roundToMillisecond(sumOf((seconds) => seconds) / taps.length - (middle * 60) / bpm) };
}
