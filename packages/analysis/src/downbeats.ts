import { type Features, meanVector } from './features.ts';
import { cosineOf, indexOfMax, maxOf, standingOut } from './series.ts';

/** For a bar that is cut short, or a change of metre. A false one throws the counts out, so it takes a lot. */
const ODD_BAR_COST = 14;
const BONUS_FOR_FOUR = 0.15;

const NEIGHBOURHOOD_BEATS = 16;

/** A place in a bar, and what a beat there is expected to be like. */
interface Place {
  beatsABar: number;
  index: number;
  /** Each sums to 0 over its bar, so that neither metre gains by its length. */
  opening: number;
  backbeat: number;
}

const PLACES: Place[] = [
  ...[1, -0.5, 0, -0.5].map((opening, index) => ({ beatsABar: 4, index, opening, backbeat: index % 2 ? 0.5 : -0.5 })),
  ...[0.87, -0.435, -0.435].map((opening, index) => ({ beatsABar: 3, index, opening, backbeat: index ? 0.25 : -0.5 })),
];

/** For each beat, its place in its bar, from 0. Bars have three or four beats, and now and then one is cut short. */
export function placesInBars(beats: number[], features: Features, registers: Float32Array[]): number[] {
  const { openings, backbeats } = cuesOf(beats, features, registers);
  const costs = PLACES.map((to) => PLACES.map((from) => stepCost(from, to)));
  const cameFrom: number[][] = [];
  let scores = PLACES.map(() => 0);
  for (const beat of beats.keys()) {
    const options = costs.map((costsTo) => scores.map((score, from) => score - (costsTo[from] ?? 0)));
    cameFrom.push(options.map(indexOfMax));
    scores = PLACES.map(
      ({ beatsABar, opening, backbeat }, to) =>
        Math.max(...(options[to] ?? [])) +
        opening * (openings[beat] ?? 0) +
        backbeat * (backbeats[beat] ?? 0) +
        (beatsABar === 4 ? BONUS_FOR_FOUR : 0),
    );
  }

  let place = indexOfMax(scores);
  const path = cameFrom.reverse().map((origins) => {
    const index = PLACES[place]?.index ?? 0;
    place = origins[place] ?? 0;
    return index;
  });
  return path.reverse();
}

function stepCost(from: Place, to: Place): number {
  if (from.beatsABar === to.beatsABar && to.index === (from.index + 1) % to.beatsABar) return 0;
  return to.index === 0 ? ODD_BAR_COST : Number.POSITIVE_INFINITY;
}

/** A bar tends to open with a new chord, a new bass note, a kick and a new sound. A snare falls on the weak beats. */
function cuesOf(beats: number[], { harmony, bass, timbre }: Features, registers: Float32Array[]) {
  const frameOf = (beat: number) => beats[Math.min(beats.length - 1, Math.max(0, beat))] ?? 0;
  const cue = (measure: (beat: number) => number) =>
    standingOut(
      beats.map((_, beat) => measure(beat)),
      NEIGHBOURHOOD_BEATS,
    );
  const sidesOf = (vectors: Float32Array[], beat: number, reach: number) =>
    [
      meanVector(vectors, frameOf(beat - reach), frameOf(beat)),
      meanVector(vectors, frameOf(beat), frameOf(beat + reach)),
    ] as const;
  const isInside = (beat: number) => beat > 0 && beat < beats.length - 1;
  const change = (vectors: Float32Array[], reach: number) =>
    cue((beat) => (isInside(beat) ? Math.sqrt(Math.max(0, 1 - cosineOf(...sidesOf(vectors, beat, reach)))) : 0));
  const accent = (register: number) =>
    cue((beat) => maxOf(registers[register] ?? [], frameOf(beat) - 3, frameOf(beat) + 4));
  const newSound = cue((beat) => {
    const [before, after] = sidesOf(timbre, beat, 4);
    return isInside(beat) ? Math.log(0.1 + Math.hypot(...after.map((level, band) => level - (before[band] ?? 0)))) : 0;
  });
  const [low, high] = [accent(0), accent(2)];
  const strongCues = [change(harmony, 1), change(harmony, 2)];
  const weakCues = [change(harmony, 4), change(bass, 1), change(bass, 2), low, newSound];
  const sumAt = (cues: Float32Array[], beat: number) => cues.reduce((sum, values) => sum + (values[beat] ?? 0), 0);
  return {
    openings: beats.map((_, beat) => sumAt(strongCues, beat) + sumAt(weakCues, beat) / 2),
    backbeats: beats.map((_, beat) => (high[beat] ?? 0) - (low[beat] ?? 0)),
  };
}
