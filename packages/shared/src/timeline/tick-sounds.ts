export const TICK_SOUNDS = ['wood', 'beep', 'click', 'bell', 'none'] as const;

export type TickSound = (typeof TICK_SOUNDS)[number];

/** `signal` is the beep before a show. */
export type Tone = Exclude<TickSound, 'none'> | 'signal';

interface Recipe {
  hertz: number;
  /** Each is a multiple of `hertz`, and its level. */
  partials: [ratio: number, level: number][];
  decaySeconds: number;
  seconds: number;
}

const RECIPES: Record<Tone, Recipe> = {
  wood: {
    hertz: 880,
    partials: [
      [1, 0.6],
      [2.76, 0.25],
    ],
    decaySeconds: 0.022,
    seconds: 0.12,
  },
  beep: {
    hertz: 784,
    partials: [
      [1, 0.45],
      [3, 0.05],
    ],
    decaySeconds: 1,
    seconds: 0.11,
  },
  click: {
    hertz: 2100,
    partials: [
      [1, 0.5],
      [1.59, 0.35],
    ],
    decaySeconds: 0.006,
    seconds: 0.04,
  },
  bell: {
    hertz: 1047,
    partials: [
      [1, 0.45],
      [2.01, 0.15],
      [3.02, 0.08],
    ],
    decaySeconds: 0.13,
    seconds: 0.6,
  },
  signal: { hertz: 1000, partials: [[1, 0.3]], decaySeconds: 100, seconds: 0.4 },
};

const ATTACK_SECONDS = 0.0005;
const RELEASE_SECONDS = 0.01;

/** One tick, in mono. The last of a countdown is a fifth higher, so that it can be told with one's back turned. */
export function tickSamples(sound: Tone, isLast: boolean, sampleRate: number): Float32Array<ArrayBuffer> {
  const { hertz, partials, decaySeconds, seconds } = RECIPES[sound];
  const radiansPerSecond = 2 * Math.PI * hertz * (isLast ? 1.5 : 1);
  return Float32Array.from({ length: Math.round(seconds * sampleRate) }, (_, frame) => {
    const t = frame / sampleRate;
    const tone = partials.reduce((sum, [ratio, level]) => sum + level * Math.sin(ratio * radiansPerSecond * t), 0);
    return tone * Math.exp(-t / decaySeconds) * Math.min(1, t / ATTACK_SECONDS, (seconds - t) / RELEASE_SECONDS);
  });
}
