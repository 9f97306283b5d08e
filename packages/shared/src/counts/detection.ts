import type { TimeRange } from '../time/range.ts';

export interface SongSection extends TimeRange {
  /** A letter. Sections that sound alike share one. */
  label: string;
}

/** What the worker hears in a track. Times are track seconds. */
export interface Detection {
  /** From 0 to 1: how strongly the sound repeats with the beats. */
  confidence: number;
  beatsPerBar: 3 | 4;
  beats: number[];
  /** The beats that open a phrase of two bars. */
  phraseStarts: number[];
  sections: SongSection[];
}

export const NO_STEADY_BEAT: Detection = {
  confidence: 0,
  beatsPerBar: 4,
  beats: [],
  phraseStarts: [],
  sections: [],
};

/** Two beats that are further apart than this have a stretch with no beat between them. */
export const LONGEST_COUNT_SECONDS = 4;
