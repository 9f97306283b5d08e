import { type Features, meanVector } from './features.ts';
import { cosineOf, maxOf, medianOf } from './series.ts';

/** Bars further apart than this are not compared, so the work grows only with the length of the song. */
export const FURTHEST_BAR = 96;

/** A bar is looked at in twelve steps, which suits three beats as well as four. */
const STEPS_A_BAR = 12;

interface Bar {
  harmony: number[];
  timbre: Float32Array;
  rhythm: number[];
}

/** From 0 to 1, for two bars by their numbers. A typical pair of bars in this song gets about a third. */
export type Likeness = (a: number, b: number) => number;

export interface Likenesses {
  harmony: Likeness;
  /** The band: which instruments play, how loudly, and in what rhythm. */
  sound: Likeness;
}

/** `edges` are the first frame of each bar, and the end of the last. */
export function likenessesOf(edges: number[], features: Features): Likenesses {
  const bars = edges.slice(1).map((end, index) => describeBar(edges[index] ?? 0, end, features));
  const harmony = scaled(bars, (a, b) => 1 - cosineOf(a.harmony, b.harmony), 0.08);
  const timbre = scaled(bars, (a, b) => meanSquareBetween(a.timbre, b.timbre), 0.05);
  const rhythm = scaled(bars, (a, b) => 1 - cosineOf(a.rhythm, b.rhythm), 0.05);
  return {
    harmony: (a, b) => Math.exp(-harmony(a, b)),
    sound: (a, b) => Math.exp(-(2 * timbre(a, b) + rhythm(a, b)) / 3),
  };
}

function describeBar(first: number, end: number, { harmony, bass, timbre, flux }: Features): Bar {
  const frameAt = (share: number) => Math.round(first + share * (end - first));
  const halves = [0, 0.5].flatMap((share) =>
    [harmony, bass].map((chroma) => meanVector(chroma, frameAt(share), frameAt(share + 0.5))),
  );
  const steps = Array.from({ length: STEPS_A_BAR }, (_, step) => (step - 0.4) / STEPS_A_BAR);
  return {
    harmony: halves.flatMap((chroma) => [...chroma]),
    timbre: meanVector(timbre, first, end),
    rhythm: flux.flatMap((register) =>
      steps.map((share) => maxOf(register, frameAt(share), frameAt(share + 1 / STEPS_A_BAR))),
    ),
  };
}

/** A distance against the song's usual one. `least` keeps a song that never changes from being cut at its noise. */
function scaled(bars: Bar[], distance: (a: Bar, b: Bar) => number, least: number): (a: number, b: number) => number {
  const between = (a: number, b: number) =>
    bars[a] && bars[b] ? distance(bars[a], bars[b]) : Number.POSITIVE_INFINITY;
  const samples = bars.flatMap((_, bar) => [3, 7, 13, 22, 37].map((lag) => between(bar, (bar + lag) % bars.length)));
  const usual = Math.max(least, medianOf(samples));
  return (a, b) => between(a, b) / usual;
}

function meanSquareBetween(a: Float32Array, b: Float32Array): number {
  return a.reduce((sum, value, index) => sum + (value - (b[index] ?? 0)) ** 2, 0) / a.length;
}
