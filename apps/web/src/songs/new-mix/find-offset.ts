import type { Peaks } from '@runthrough/shared';

const MAX_OFFSET_SECONDS = 60;
/** The opening minutes are enough to line two mixes up, and bound the work. */
const COMPARED_SECONDS = 180;
const COARSE_RATE = 50;
const FINE_RATE = 500;
/** Music repeats, so the best coarse match may be a bar off. This many are looked at closely. */
const CANDIDATES = 16;
const LEAST_LIKENESS = 0.5;

interface Match {
  lag: number;
  /** 1 for the very same shape. */
  likeness: number;
}

/** How much later the same music comes in `mix` than in `old`, judged by their waveforms. Null if they are not alike. */
export function findOffset(old: Peaks, mix: Peaks): number | null {
  const coarse = matchesOf(old, mix, { rate: COARSE_RATE, windowSeconds: 0.12 })(0, MAX_OFFSET_SECONDS * COARSE_RATE);
  const summits = coarse.filter(({ likeness }, index) =>
    [coarse[index - 1], coarse[index + 1]].every((neighbour) => likeness >= (neighbour?.likeness ?? -1)),
  );
  const finely = matchesOf(old, mix, { rate: FINE_RATE, windowSeconds: 0.04 });
  const scale = FINE_RATE / COARSE_RATE;
  const [best] = bestFirst(
    bestFirst(summits)
      .slice(0, CANDIDATES)
      .flatMap(({ lag }) => finely(lag * scale, scale)),
  );
  return best && best.likeness >= LEAST_LIKENESS ? best.lag / FINE_RATE : null;
}

function bestFirst(matches: Match[]): Match[] {
  return matches.toSorted((a, b) => b.likeness - a.likeness);
}

/** Returns a function that compares the two at every lag within `reach` of `centre`. */
function matchesOf(old: Peaks, mix: Peaks, { rate, windowSeconds }: { rate: number; windowSeconds: number }) {
  const [a, b] = [changesOf(old, rate, windowSeconds), changesOf(mix, rate, windowSeconds)];
  return (centre: number, reach: number): Match[] =>
    Array.from({ length: 2 * reach + 1 }, (_, step) => {
      const lag = centre - reach + step;
      return { lag, likeness: likenessAt(a, b, lag) };
    });
}

/** How the level rises and falls. Unlike the level itself, that survives a new master. */
function changesOf(peaks: Peaks, rate: number, windowSeconds: number): Float32Array {
  return Float32Array.from({ length: Math.min(peaks.seconds, COMPARED_SECONDS) * rate }, (_, index) => {
    const seconds = index / rate;
    // Where a file is cut, the level jumps for no musical reason.
    if (seconds < windowSeconds || seconds > peaks.seconds - windowSeconds) return 0;
    return (
      Math.sqrt(peaks.levelBetween(seconds, seconds + windowSeconds)) -
      Math.sqrt(peaks.levelBetween(seconds - windowSeconds, seconds))
    );
  });
}

/** Judged where the two overlap, or the smallest shift would always look best. They must overlap by half. */
function likenessAt(a: Float32Array, b: Float32Array, lag: number): number {
  const [first, end] = [Math.max(0, -lag), Math.min(a.length, b.length - lag)];
  if (end - first < Math.min(a.length, b.length) / 2) return 0;
  let product = 0;
  let energyOfA = 0;
  let energyOfB = 0;
  for (let index = first; index < end; index++) {
    const x = a[index] ?? 0;
    const y = b[index + lag] ?? 0;
    product += x * y;
    energyOfA += x * x;
    energyOfB += y * y;
  }
  return product / (Math.sqrt(energyOfA * energyOfB) || 1);
}
