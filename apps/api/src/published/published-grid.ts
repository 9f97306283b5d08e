import type { Database } from '@runthrough/server';
import {
  downbeatsOf,
  gridWithin,
  isLongEnoughForPart,
  lengthOf,
  NO_CORRECTIONS,
  shiftRange,
  shiftSeconds,
  type TimeRange,
} from '@runthrough/shared';
import type { SharedGrid } from '@runthrough/shared/api';
import { readGrid, type StoredGrid } from '../grids/stored-grid.ts';
import type { PublishedTrack } from './published-routine.ts';

/** The counts of the published music alone. */
export async function publishedGrid(db: Database, track: PublishedTrack): Promise<SharedGrid> {
  const { status, error, bpm, ...whole } = await readGrid(db, track);
  const grid = gridWithin(whole, track.audible);
  return { status, error, bpm, ...grid, downbeats: downbeatsOf(grid) };
}

/** For a copy of an excerpt: the coach's counts, as if they had been detected there. */
export async function excerptGrid(db: Database, track: PublishedTrack, range: TimeRange): Promise<StoredGrid | null> {
  const { status, confidence, corrections, ...whole } = await readGrid(db, track);
  if (corrections.isOff) return { detection: null, corrections: { ...NO_CORRECTIONS, isOff: true } };
  if (status !== 'ready' && whole.beats.length === 0) return null;
  const { countsPerPhrase, counts, beats: times } = gridWithin(whole, [range]);
  const shift = { offsetSeconds: -range.startSeconds, durationSeconds: lengthOf(range) };
  const beats = times.map((seconds) => shiftSeconds(seconds, shift));
  return {
    detection: {
      confidence: corrections.tempo ? 1 : confidence,
      beatsPerBar: countsPerPhrase % 3 === 0 ? 3 : 4,
      beats,
      phraseStarts: beats.filter((_, index) => counts[index] === 1),
      sections: whole.sections
        .map((section) => ({ ...section, ...shiftRange(section, shift) }))
        .filter(isLongEnoughForPart),
    },
    corrections: { ...NO_CORRECTIONS, countsPerPhrase: countsPerPhrase > 4 ? null : countsPerPhrase },
  };
}
