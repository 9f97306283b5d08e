import { BEAT_LENGTHS, BLOCK_FRAMES, LONGEST_BEAT, SHORTEST_BEAT } from './tempogram.ts';

/** Scores are in standard deviations of accent, on a beat of this many frames. */
const TYPICAL_BEAT = 50;
const PULSE_WEIGHT = 2;
const DRIFT_COST = 200;
const NEW_TEMPO_COST = 15;

/** A beat may differ from the one before it by this much. A greater change is a new tempo. */
const GREATEST_DRIFT = 0.12;

/**
 * The frames of the likeliest beats. This is the tempo and beat-position model of Krebs, Böck and Widmer (2015), in
 * which the tempo may only change on a beat. Nothing is decided between beats, so Viterbi steps from beat to beat, and a
 * state is the frame of a beat and the length of the one before it.
 */
export function trackBeats(accents: Float32Array, tempogram: Float32Array[]): number[] {
  const frameCount = accents.length;
  const drifts = driftCosts();
  // One crash must not outweigh a run of beats.
  const strength = accents.map((accent) => (accent > 0 ? 3 * Math.log(1 + accent / 3) : accent));
  // A quick tempo would win merely by having more beats.
  const accentWeights = Float32Array.from({ length: BEAT_LENGTHS }, (_, index) =>
    Math.sqrt((SHORTEST_BEAT + index) / TYPICAL_BEAT),
  );

  // Scores are only needed one beat back, so they go round in a ring.
  const ring = Array.from({ length: LONGEST_BEAT + 1 }, () => new Float64Array(BEAT_LENGTHS));
  const scoresAt = (frame: number) => ring[frame % ring.length] as Float64Array;
  const bestLengths = new Uint8Array(frameCount);
  const cameFrom = new Uint8Array(frameCount * BEAT_LENGTHS);

  for (let frame = 0; frame < frameCount; frame++) {
    const scores = scoresAt(frame);
    const pulses = tempogram[Math.floor(frame / BLOCK_FRAMES)] as Float32Array;
    let leader = 0;
    for (let index = 0; index < BEAT_LENGTHS; index++) {
      const length = SHORTEST_BEAT + index;
      let best = 0;
      if (frame >= length) {
        const before = scoresAt(frame - length);
        let from = bestLengths[frame - length] ?? 0;
        best = (before[from] ?? 0) - NEW_TEMPO_COST;
        const { first, costs } = drifts[index] as Drifts;
        for (let step = 0; step < costs.length; step++) {
          const score = (before[first + step] ?? 0) - (costs[step] ?? 0);
          if (score > best) {
            best = score;
            from = first + step;
          }
        }
        cameFrom[frame * BEAT_LENGTHS + index] = from;
      }
      const pulse = (PULSE_WEIGHT * (pulses[index] ?? 0) * Math.min(length, frame)) / TYPICAL_BEAT;
      scores[index] = best + pulse + (accentWeights[index] ?? 0) * (strength[frame] ?? 0);
      if ((scores[index] ?? 0) > (scores[leader] ?? 0)) leader = index;
    }
    bestLengths[frame] = leader;
  }

  // The last beat is the best one that no other could follow.
  let [frame, index, highest] = [-1, 0, Number.NEGATIVE_INFINITY];
  for (let candidate = Math.max(0, frameCount - LONGEST_BEAT); candidate < frameCount; candidate++) {
    for (const [length, score] of scoresAt(candidate).entries()) {
      if (candidate + SHORTEST_BEAT + length >= frameCount && score > highest)
        [frame, index, highest] = [candidate, length, score];
    }
  }
  const beats: number[] = [];
  while (frame >= 0) {
    beats.push(frame);
    [frame, index] = [frame - SHORTEST_BEAT - index, cameFrom[frame * BEAT_LENGTHS + index] ?? 0];
  }
  return beats.reverse();
}

interface Drifts {
  /** The index of the shortest length that may come before this one. */
  first: number;
  costs: Float32Array;
}

function driftCosts(): Drifts[] {
  return Array.from({ length: BEAT_LENGTHS }, (_, index) => {
    const length = SHORTEST_BEAT + index;
    const reach = Math.round(GREATEST_DRIFT * length);
    const [first, last] = [Math.max(0, index - reach), Math.min(BEAT_LENGTHS - 1, index + reach)];
    const costs = Float32Array.from(
      { length: last - first + 1 },
      (_, step) => DRIFT_COST * Math.log((SHORTEST_BEAT + first + step) / length) ** 2,
    );
    return { first, costs };
  });
}
