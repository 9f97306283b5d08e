import { clamp } from '@runthrough/shared';
import { type Features, FRAME_RATE } from './features.ts';
import { maxOf, meanOf, movingMean, stepsOf } from './series.ts';
import { BLOCK_FRAMES, pulseOf } from './tempogram.ts';

/** By chance alone, speech and free time reach a pulse of about 0.15, and for some seconds twice that. */
const CHANCE_PULSE = 0.15;
const LEAST_PULSE = 0.2;
const LEAST_BEST_PULSE = 0.4;
/** A short stretch must do better, as if this many beats of it had a pulse of 1 by luck. */
const CHANCE_BEATS = 2.5;
const SURE_PULSE = 0.9;

/** A held tone makes a faint flux of its own as it slides against the frames, and that is perfectly regular. */
const LEAST_FLUX = 2.5;

/** Dancers count on through a stop or a held chord that is shorter than this. */
const LONGEST_BREAK_FRAMES = 8 * FRAME_RATE;
const SHORTEST_RUN_BEATS = 8;

/** Where in a beat its second note falls, played straight and swung, and how far from there it is quieter. */
const DIVISIONS = [0.5, 0.68];
const BESIDE_DIVISION = 0.13;
/** In standard errors, which chance exceeds once in 200 tries. On fewer beats it does so more often. */
const SIGNIFICANT = 2.6;
const LEAST_DIVIDED_BEATS = 32;

interface Evidence {
  features: Features;
  accents: Float32Array;
  correlations: Float32Array[];
}

/** The tracker finds beats in anything. This keeps the stretches of them that are really there. */
export function steadyRuns(beats: number[], { features, accents, correlations }: Evidence) {
  const lengths = stepsOf(beats);
  const pulses = beats.map((frame, beat) =>
    pulseOf(correlations[Math.floor(frame / BLOCK_FRAMES)] ?? new Float32Array(), lengths[beat] ?? lengths.at(-1) ?? 0),
  );
  const smoothPulses = movingMean(pulses, 4);
  const fluxAt = (frame = 0) => features.flux.reduce((sum, register) => sum + maxOf(register, frame - 3, frame + 4), 0);
  const heard = [...beats.keys()].filter((beat) => fluxAt(beats[beat]) > LEAST_FLUX);

  const pulsing = spansOf(
    beats,
    heard.filter((beat) => (smoothPulses[beat] ?? 0) > CHANCE_PULSE),
  ).filter(
    (span) =>
      meanOf(pulses, ...span) > LEAST_PULSE + CHANCE_BEATS / (span[1] - span[0]) &&
      maxOf(smoothPulses, ...span) > LEAST_BEST_PULSE,
  );
  const spans =
    pulsing.length > 0 ? pulsing : spansOf(beats, heard).filter((span) => isDivided(beats.slice(...span), accents));
  const pulse = meanOf(spans.flatMap((span) => pulses.slice(...span)));
  return {
    runs: spans.map((span) => beats.slice(...span)),
    confidence: Math.round(100 * clamp((pulse - CHANCE_PULSE) / (SURE_PULSE - CHANCE_PULSE), 0.01, 1)) / 100,
  };
}

/** The stretches that hold the chosen beats with no long break. */
function spansOf(beats: number[], chosen: number[]): [first: number, end: number][] {
  const spans: [number, number][] = [];
  for (const beat of chosen) {
    const span = spans.at(-1);
    if (span && (beats[beat] ?? 0) - (beats[span[1] - 1] ?? 0) <= LONGEST_BREAK_FRAMES) span[1] = beat + 1;
    else spans.push([beat, beat + 1]);
  }
  return spans.filter(([first, end]) => end - first >= SHORTEST_RUN_BEATS);
}

/**
 * Loose playing hardly repeats, but its notes still divide the beats evenly. The tracker never looked between the
 * beats, so it cannot have brought that about.
 */
function isDivided(beats: number[], accents: Float32Array): boolean {
  if (beats.length < LEAST_DIVIDED_BEATS) return false;
  return DIVISIONS.some((division) => {
    const excesses = stepsOf(beats).map((length, beat) => {
      const accentAt = (share: number) => {
        const frame = Math.round((beats[beat] ?? 0) + share * length);
        return meanOf(accents, frame - 1, frame + 2);
      };
      return accentAt(division) - (accentAt(division - BESIDE_DIVISION) + accentAt(division + BESIDE_DIVISION)) / 2;
    });
    const mean = meanOf(excesses);
    return mean > SIGNIFICANT * Math.sqrt(meanOf(excesses.map((excess) => (excess - mean) ** 2)) / excesses.length);
  });
}
