import { roundToMillisecond } from '../time/range.ts';

export const PHRASE_LENGTHS = [8, 6, 4, 3] as const;
export type PhraseLength = (typeof PHRASE_LENGTHS)[number];

export const PACES = ['half', 'normal', 'double'] as const;

export const CORRECTION_LIMITS = {
  bpm: { min: 40, max: 260 },
  nudgeSeconds: { min: -2, max: 2 },
  ones: 200,
};

/** What a coach has said about a song's counts. It is kept apart from the detection, and applied in this order. */
export interface Corrections {
  isOff: boolean;
  /** An even beat throughout, in place of the detected one, with a count 1 at `countOneSeconds`. */
  tempo: { bpm: number; countOneSeconds: number } | null;
  pace: (typeof PACES)[number];
  /** Null gives two bars. */
  countsPerPhrase: PhraseLength | null;
  /** Each is a count 1, and all the phrases of its run of beats move along with it. */
  onesSeconds: number[];
  /** Each is a count 1, counted straight on from to the end of its run. */
  restartsSeconds: number[];
  /** Puts each count half way to the next. */
  isOffBeat: boolean;
  nudgeSeconds: number;
}

export const NO_CORRECTIONS: Corrections = {
  isOff: false,
  tempo: null,
  pace: 'normal',
  countsPerPhrase: null,
  onesSeconds: [],
  restartsSeconds: [],
  isOffBeat: false,
  nudgeSeconds: 0,
};

export function isCorrected(corrections: Corrections): boolean {
  const fields = Object.keys(NO_CORRECTIONS) as (keyof Corrections)[];
  return fields.some((field) => JSON.stringify(corrections[field]) !== JSON.stringify(NO_CORRECTIONS[field]));
}

/** The same for a mix in which the music comes later. A time may end up before its start, and is counted on from. */
export function shiftCorrections(corrections: Corrections, offsetSeconds: number): Corrections {
  const { tempo, onesSeconds, restartsSeconds } = corrections;
  const shifted = (seconds: number) => roundToMillisecond(seconds + offsetSeconds);
  return {
    ...corrections,
    tempo: tempo && { ...tempo, countOneSeconds: shifted(tempo.countOneSeconds) },
    onesSeconds: onesSeconds.map(shifted),
    restartsSeconds: restartsSeconds.map(shifted),
  };
}
