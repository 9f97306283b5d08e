import { roundToMillisecond } from '../time/range.ts';

export const PHRASE_LENGTHS = [8, 6, 4, 3] as const;
export type PhraseLength = (typeof PHRASE_LENGTHS)[number];

export const PACES = ['half', 'normal', 'double'] as const;

export const CORRECTION_LIMITS = {
  bpm: { min: 40, max: 260 },
  nudgeSeconds: { min: -2, max: 2 },
  restarts: 200,
};

/** What a coach has said about a song's counts. It is kept apart from the detection, and applied in this order. */
export interface Corrections {
  isOff: boolean;
  /** An even beat throughout, in place of the detected one, with a count 1 at `countOneSeconds`. */
  tempo: { bpm: number; countOneSeconds: number } | null;
  pace: (typeof PACES)[number];
  /** Null gives two bars. */
  countsPerPhrase: PhraseLength | null;
  /** Counted from in both directions, in place of the detected phrases. */
  countOneSeconds: number | null;
  /** Each is a count 1, from there on. */
  restartsSeconds: number[];
  nudgeSeconds: number;
}

export const NO_CORRECTIONS: Corrections = {
  isOff: false,
  tempo: null,
  pace: 'normal',
  countsPerPhrase: null,
  countOneSeconds: null,
  restartsSeconds: [],
  nudgeSeconds: 0,
};

export function isCorrected(corrections: Corrections): boolean {
  const fields = Object.keys(NO_CORRECTIONS) as (keyof Corrections)[];
  return fields.some((field) => JSON.stringify(corrections[field]) !== JSON.stringify(NO_CORRECTIONS[field]));
}

/** The same for a mix in which the music comes later. A time may end up before its start, and is counted on from. */
export function shiftCorrections(corrections: Corrections, offsetSeconds: number): Corrections {
  const { tempo, countOneSeconds, restartsSeconds } = corrections;
  const shifted = (seconds: number) => roundToMillisecond(seconds + offsetSeconds);
  return {
    ...corrections,
    tempo: tempo && { ...tempo, countOneSeconds: shifted(tempo.countOneSeconds) },
    countOneSeconds: countOneSeconds === null ? null : shifted(countOneSeconds),
    restartsSeconds: restartsSeconds.map(shifted),
  };
}
