import { type Detection, NO_STEADY_BEAT, roundToMillisecond } from '@runthrough/shared';
import { likenessesOf } from './bar-likeness.ts';
import { beatTimes } from './beat-times.ts';
import { trackBeats } from './beats.ts';
import { placesInBars } from './downbeats.ts';
import type { Features } from './features.ts';
import { accentsOf, evenedFlux } from './onsets.ts';
import { phraseStartsOf } from './phrases.ts';
import { findSections } from './sections.ts';
import { medianOf, stepsOf } from './series.ts';
import { steadyRuns } from './steadiness.ts';
import { autocorrelations, tempogramOf } from './tempogram.ts';

/** Beats, bars, phrases and sections, from what a `FeatureExtractor` has kept of a song. */
export function analyse(features: Features): Detection {
  const registers = evenedFlux(features);
  const accents = accentsOf(features, registers);
  const correlations = autocorrelations(registers);
  // A break in the drums would often be counted at half the speed, so a second try leans to the tempo of the first.
  const usualLength = medianOf(stepsOf(trackBeats(accents, tempogramOf(correlations))));
  const tracked = trackBeats(accents, tempogramOf(correlations, usualLength));

  const { runs, confidence } = steadyRuns(tracked, { features, accents, correlations });
  if (runs.length === 0) return NO_STEADY_BEAT;
  const described = runs.map((frames) => describeRun(frames, features, registers));
  const barLengths = described.flatMap((run) => run.barLengths);
  const downbeatFrames = described.flatMap((run) => run.downbeatFrames);
  const downbeats = described.flatMap((run) => run.downbeats);

  const firstBars = described.map((_, index) =>
    described.slice(0, index).reduce((sum, run) => sum + run.downbeats.length, 0),
  );
  const endFrame = Math.min(accents.length, (downbeatFrames.at(-1) ?? 0) + medianOf(stepsOf(downbeatFrames)));
  const sections = findSections(downbeats.length, firstBars, likenessesOf([...downbeatFrames, endFrame], features));
  const startOf = (bar: number) => downbeats[bar] ?? 0;
  const endOf = (nextBar: number) =>
    described[[...firstBars.slice(1), downbeats.length].indexOf(nextBar)]?.endSeconds ?? startOf(nextBar);

  return {
    confidence,
    // Threes fit into a row of eight, as in a medley, but not the other way round.
    beatsPerBar:
      barLengths.filter((length) => length === 3).length > 2 * barLengths.filter((length) => length === 4).length
        ? 3
        : 4,
    beats: described.flatMap((run) => run.beats),
    phraseStarts: phraseStartsOf(barLengths, sections).map(startOf),
    sections: sections.map(({ firstBar, barCount, label }) => ({
      startSeconds: startOf(firstBar),
      endSeconds: endOf(firstBar + barCount),
      label,
    })),
  };
}

function describeRun(frames: number[], features: Features, registers: Float32Array[]) {
  const beats = beatTimes(frames);
  const places = placesInBars(frames, features, registers);
  const firstBeats = [...places.keys()].filter((beat) => places[beat] === 0);
  return {
    beats,
    endSeconds: roundToMillisecond((beats.at(-1) ?? 0) + medianOf(stepsOf(beats))),
    downbeats: firstBeats.map((beat) => beats[beat] ?? 0),
    downbeatFrames: firstBeats.map((beat) => frames[beat] ?? 0),
    // Nothing tells how long the last one is.
    barLengths: [...stepsOf(firstBeats), 0],
  };
}
