import { type Features, FRAMES_A_SLOW_FRAME, meanVector } from './features.ts';
import { cosineOf, meanOf, movingMean, standingOut } from './series.ts';

const NEIGHBOURHOOD_FRAMES = 300;
const ONSET_FRAMES = 12;
const CHORD_FRAMES = 25;

/** The kick and the bass keep to the beat more than the rest. */
const REGISTER_WEIGHTS = [1.5, 1, 1, 1];
const HARMONY_WEIGHT = 0.4;

/** A register that is nearly silent is not raised to the level of the others. */
const LEAST_SHARE = 0.3;

/** Each register's flux against its own usual level there, so that a hi-hat is not drowned by a guitar. */
export function evenedFlux({ flux }: Features): Float32Array[] {
  const usual = meanOf(flux.map((register) => meanOf(register)));
  return flux.map((register) => {
    const smooth = movingMean(register, 1);
    const around = movingMean(register, NEIGHBOURHOOD_FRAMES);
    const floor = movingMean(register, ONSET_FRAMES);
    return smooth.map(
      (value, frame) => Math.max(0, value - (floor[frame] ?? 0)) / ((around[frame] ?? 0) + LEAST_SHARE * usual + 1e-6),
    );
  });
}

/** How likely each frame is to hold a beat, in standard deviations. */
export function accentsOf(features: Features, registers: Float32Array[]): Float32Array {
  const onsets = new Float32Array(registers[0]?.length ?? 0).map((_, frame) =>
    registers.reduce((sum, register, index) => sum + (REGISTER_WEIGHTS[index] ?? 0) * (register[frame] ?? 0), 0),
  );
  const changes = standingOut(harmonyChanges(features), NEIGHBOURHOOD_FRAMES / FRAMES_A_SLOW_FRAME);
  return standingOut(onsets, NEIGHBOURHOOD_FRAMES, 0.05).map(
    (onset, frame) => onset + HARMONY_WEIGHT * (changes[Math.round(frame / FRAMES_A_SLOW_FRAME)] ?? 0),
  );
}

/** Chords change on beats far more often than between them, which tells a beat from an off-beat that is as loud. */
function harmonyChanges({ harmony, bass }: Features): Float32Array {
  return new Float32Array(harmony.length).map((_, index) => {
    const frame = index * FRAMES_A_SLOW_FRAME;
    const next = frame + FRAMES_A_SLOW_FRAME;
    const change = (vectors: Float32Array[]) =>
      1 - cosineOf(meanVector(vectors, frame - CHORD_FRAMES, frame), meanVector(vectors, next, next + CHORD_FRAMES));
    return change(harmony) + change(bass);
  });
}
