import { FRAME_RATE } from './features.ts';
import { maxOf, meanOf } from './series.ts';

/** Beat lengths, in frames: from 222 down to 55 beats a minute. */
export const SHORTEST_BEAT = 27;
export const LONGEST_BEAT = 110;
export const BEAT_LENGTHS = LONGEST_BEAT - SHORTEST_BEAT + 1;

export const BLOCK_FRAMES = 100;
const LONGEST_LAG = 4 * LONGEST_BEAT + 3;

/** The tempo at a moment is judged from this many blocks on each side. */
const REACH_BLOCKS = 5;

const LIKELIEST_BPM = 115;
const COST_OF_AN_OCTAVE = 0.7;

/** The pulse at a song's usual tempo counts for this much more. Where the tempo has really changed, it has none. */
const USUAL_BONUS = 0.5;
const USUAL_SPREAD = 0.08;

/** For each block of frames, how alike the onsets around it are to themselves at each lag, from -1 to 1. */
export function autocorrelations(registers: Float32Array[]): Float32Array[] {
  const frameCount = registers[0]?.length ?? 0;
  const centred = registers.map((register) => {
    const mean = meanOf(register);
    const padded = new Float32Array(frameCount + BLOCK_FRAMES + LONGEST_LAG);
    padded.set(register.map((value) => value - mean));
    return padded;
  });
  const blocks = Array.from({ length: Math.ceil(frameCount / BLOCK_FRAMES) }, (_, block) =>
    productsOf(centred, block * BLOCK_FRAMES),
  );
  return blocks.map((_, block) => {
    const sums = new Float32Array(LONGEST_LAG + 1);
    for (const products of blocks.slice(Math.max(0, block - REACH_BLOCKS - 1), block + REACH_BLOCKS)) {
      for (let lag = 0; lag <= LONGEST_LAG; lag++) sums[lag] = (sums[lag] ?? 0) + (products[lag] ?? 0);
    }
    const energy = sums[0] || 1;
    return sums.map((sum) => sum / energy);
  });
}

function productsOf(registers: Float32Array[], first: number): Float32Array {
  const products = new Float32Array(LONGEST_LAG + 1);
  for (const register of registers) {
    for (let lag = 0; lag <= LONGEST_LAG; lag++) {
      let sum = 0;
      for (let frame = first; frame < first + BLOCK_FRAMES; frame++)
        sum += (register[frame] ?? 0) * (register[frame + lag] ?? 0);
      products[lag] = (products[lag] ?? 0) + sum;
    }
  }
  return products;
}

/** How well a beat of this length explains an autocorrelation: it repeats, groups into bars, and divides evenly. */
export function pulseOf(correlation: Float32Array, length: number): number {
  const at = (beats: number) =>
    maxOf(correlation, Math.round(beats * (length - 0.5)), Math.round(beats * (length + 0.5)) + 1);
  return at(1) + at(2) + Math.max(at(3), at(4)) + Math.max(at(1 / 2), at(1 / 3)) / 2;
}

/** For each block, a score for each beat length. Of two that fit alike, people tap the one nearer to a walking pace. */
export function tempogramOf(correlations: Float32Array[], usualLength = Number.NaN): Float32Array[] {
  const lengths = Array.from({ length: BEAT_LENGTHS }, (_, index) => SHORTEST_BEAT + index);
  const costs = lengths.map((length) => COST_OF_AN_OCTAVE * Math.log2((60 * FRAME_RATE) / length / LIKELIEST_BPM) ** 2);
  const weights = lengths.map((length) => (Math.abs(length / usualLength - 1) < USUAL_SPREAD ? 1 + USUAL_BONUS : 1));
  return correlations.map((correlation) =>
    Float32Array.from(
      lengths,
      (length, index) => (weights[index] ?? 1) * pulseOf(correlation, length) - (costs[index] ?? 0),
    ),
  );
}
