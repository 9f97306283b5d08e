import { roundToMillisecond } from '../time/range.ts';
import { remainder } from '../time/remainder.ts';
import type { Corrections, PhraseLength } from './corrections.ts';
import { type Detection, LONGEST_COUNT_SECONDS, type SongSection } from './detection.ts';
import type { CountGrid } from './grid.ts';
import { indexOfRunAt, runsOf } from './runs.ts';
import { indexOfNearest } from './sorted-times.ts';

export interface SongGrid extends CountGrid {
  bpm: number | null;
  downbeats: number[];
  sections: SongSection[];
}

interface Counted {
  seconds: number;
  count: number;
}

/** The counts of a song: what was detected, with the corrections on top. */
export function buildGrid(detection: Detection, corrections: Corrections, durationSeconds: number): SongGrid {
  const { isOff, tempo, pace, isOffBeat, nudgeSeconds } = corrections;
  const beatsACount = pace === 'half' ? 2 : 1;
  const countsPerPhrase = corrections.countsPerPhrase ?? (detection.beatsPerBar === 3 ? 6 : 8);
  const runs = isOff ? [] : tempo ? [evenBeats(tempo, durationSeconds)] : runsOf(detection.beats);
  const detectedOnes = tempo ? [tempo.countOneSeconds] : restartsIn(detection, countsPerPhrase);

  const counted = runs
    .flatMap((run, index) => {
      const beats = pace === 'double' ? doubled(run) : run;
      const placesOf = (times: number[]) =>
        times.filter((seconds) => indexOfRunAt(runs, seconds) === index).map((seconds) => placeAmong(beats, seconds));
      const ones = {
        detected: placesOf(detectedOnes),
        chosen: placesOf(corrections.onesSeconds),
        restarts: placesOf(corrections.restartsSeconds),
      };
      const counts = countFrom(beats, countOnesOf(ones, beatsACount * countsPerPhrase), countsPerPhrase, beatsACount);
      return isOffBeat ? offBeat(counts) : counts;
    })
    .map(({ seconds, count }) => ({ count, seconds: roundToMillisecond(seconds + nudgeSeconds) }))
    .filter(({ seconds }) => seconds >= 0 && seconds < durationSeconds);

  const beats = counted.map(({ seconds }) => seconds);
  const grid = { beats, counts: counted.map(({ count }) => count), countsPerPhrase };
  const downbeats = downbeatsOf(grid);
  return {
    ...grid,
    downbeats,
    bpm: bpmOf(beats),
    sections: sectionsOn(downbeats, detection.sections, durationSeconds),
  };
}

export function downbeatsOf({ beats, counts, countsPerPhrase }: CountGrid): number[] {
  const secondBar = countsPerPhrase > 4 ? countsPerPhrase / 2 + 1 : 0;
  // One count that is left over belongs to the bar before it.
  return beats.filter((_, index) => counts[index] === 1 || (counts[index] === secondBar && counts[index + 1] !== 1));
}

function evenBeats({ bpm, countOneSeconds }: NonNullable<Corrections['tempo']>, durationSeconds: number): number[] {
  const length = 60 / bpm;
  // They reach past both ends, since a nudge may bring those in.
  const first = countOneSeconds - Math.ceil((countOneSeconds + LONGEST_COUNT_SECONDS) / length) * length;
  const count = Math.ceil((durationSeconds + LONGEST_COUNT_SECONDS - first) / length);
  return Array.from({ length: count }, (_, index) => first + index * length);
}

function doubled(beats: number[]): number[] {
  return beats.flatMap((seconds, index) =>
    index === 0 ? [seconds] : [((beats[index - 1] ?? 0) + seconds) / 2, seconds],
  );
}

/** The detected phrases that do not simply follow from the one before. In another metre they mean nothing. */
function restartsIn({ beats, phraseStarts, beatsPerBar }: Detection, countsPerPhrase: PhraseLength): number[] {
  if (countsPerPhrase % beatsPerBar !== 0) return phraseStarts.slice(0, 1);
  const places = phraseStarts.map((seconds) => indexOfNearest(beats, seconds));
  const spansBreak = (first: number, end: number) => runsOf(beats.slice(first, end + 1)).length > 1;
  return phraseStarts.filter((_, index) => {
    const [before, place = 0] = [places[index - 1], places[index]];
    return before === undefined || place - before !== 2 * beatsPerBar || spansBreak(before, place);
  });
}

/** The beats that counting starts afresh on. The first also gives the counts before it, wherever it lies. */
function countOnesOf(
  { detected, chosen, restarts }: Record<'detected' | 'chosen' | 'restarts', number[]>,
  beatsAPhrase: number,
): number[] {
  const [opening = 0, ...later] = detected;
  const one = chosen.at(-1);
  const shift =
    one === undefined ? 0 : remainder(one - (later.findLast((place) => place <= one) ?? opening), beatsAPhrase);
  const firstRestart = Math.min(...restarts);
  return [
    opening + shift,
    ...later.map((place) => place + shift).filter((place) => place < firstRestart),
    ...restarts.toSorted((a, b) => a - b),
  ];
}

function offBeat(counts: Counted[]): Counted[] {
  return counts.map(({ seconds, count }, index) => {
    const length = Math.abs(((counts[index + 1] ?? counts[index - 1])?.seconds ?? seconds) - seconds);
    return { count, seconds: seconds + length / 2 };
  });
}

/** The index of the nearest beat, as if the beats went on at both ends. */
function placeAmong(beats: number[], seconds: number): number {
  const index = indexOfNearest(beats, seconds);
  const length = ((beats.at(-1) ?? 0) - (beats[0] ?? 0)) / (beats.length - 1) || 1;
  const isAtEnd = index === 0 || index === beats.length - 1;
  return index + (isAtEnd ? Math.round((seconds - (beats[index] ?? 0)) / length) : 0);
}

function countFrom(
  beats: number[],
  [opening = 0, ...restarts]: number[],
  countsPerPhrase: number,
  beatsACount: number,
): Counted[] {
  return beats.flatMap((seconds, index) => {
    const since = (index - (restarts.findLast((restart) => restart <= index) ?? opening)) / beatsACount;
    const count = remainder(since, countsPerPhrase) + 1;
    return Number.isInteger(since) ? [{ seconds, count }] : [];
  });
}

/** The usual tempo. It is taken over several counts at a time, since times are rounded. */
function bpmOf(beats: number[]): number | null {
  const span = Math.min(16, beats.length - 1);
  if (span < 1) return null;
  const lengths = beats.slice(span).map((seconds, index) => (seconds - (beats[index] ?? 0)) / span);
  return Math.round(600 / (lengths.sort((a, b) => a - b)[lengths.length >> 1] ?? 1)) / 10;
}

function sectionsOn(downbeats: number[], sections: SongSection[], durationSeconds: number): SongSection[] {
  if (downbeats.length === 0) return [];
  const onDownbeat = (seconds: number) => downbeats[indexOfNearest(downbeats, seconds)] ?? seconds;
  // The last chord rings on after the last beat.
  const withTail = (seconds: number) =>
    durationSeconds - seconds < 2 * LONGEST_COUNT_SECONDS ? durationSeconds : seconds;
  return sections
    .map(({ startSeconds, endSeconds, label }, index) => {
      const next = sections[index + 1];
      const end = next?.startSeconds === endSeconds ? onDownbeat(endSeconds) : endSeconds;
      return { label, startSeconds: onDownbeat(startSeconds), endSeconds: next ? end : withTail(end) };
    })
    .filter(({ startSeconds, endSeconds }) => endSeconds > startSeconds);
}
