import { z } from 'zod';
import { CORRECTION_LIMITS, PACES, PHRASE_LENGTHS } from '../counts/corrections.ts';
import { processingFields, TrackSeconds, within } from './common.ts';

/** After a new mix, a count 1 may lie outside the song, and is counted on from there. */
const CountOne = within({ min: -1_000_000, max: 1_000_000 });
const CountOnes = z.array(CountOne).max(CORRECTION_LIMITS.ones, `can hold at most ${CORRECTION_LIMITS.ones} times`);
const PhraseLength = z.literal(PHRASE_LENGTHS);

/** Stored as it is. A new field needs a default, so that older rows and archives stay good. */
export const GridCorrections = z
  .object({
    isOff: z.boolean().describe('The song has no counts'),
    tempo: z
      .object({ bpm: within(CORRECTION_LIMITS.bpm), countOneSeconds: CountOne })
      .nullable()
      .describe('An even beat throughout, in place of the detected one'),
    pace: z.enum(PACES),
    countsPerPhrase: PhraseLength.nullable().describe('Null gives two bars'),
    onesSeconds: CountOnes.describe(
      'The beat nearest to each is count 1, and the phrases around it move along, up to any break',
    ),
    restartsSeconds: CountOnes.describe('The beat nearest to each is count 1, counted straight on from'),
    isOffBeat: z.boolean().describe('Puts each count half way to the next'),
    nudgeSeconds: within(CORRECTION_LIMITS.nudgeSeconds).describe('Moves every count, after all the rest'),
  })
  .meta({ id: 'GridCorrections' });

export const GridChanges = GridCorrections.partial();

const SongSection = z.object({
  startSeconds: TrackSeconds,
  endSeconds: TrackSeconds,
  label: z
    .string()
    .regex(/^[A-Z]$/)
    .describe('Sections that sound alike share a letter'),
});

const Times = z
  .array(TrackSeconds)
  .refine((times) => times.every((seconds, index) => seconds > (times[index - 1] ?? -1)), 'must be in order');

/** Stored as it is. */
export const GridDetection = z.object({
  confidence: z.number().min(0).max(1),
  beatsPerBar: z.literal([3, 4]),
  beats: Times,
  phraseStarts: Times,
  sections: z.array(SongSection),
});

export const SharedGrid = z
  .object({
    ...processingFields,
    bpm: z.number().nullable().describe('The usual number of counts a minute. Null when there is no steady beat'),
    countsPerPhrase: PhraseLength,
    beats: z.array(TrackSeconds).describe('Empty when there is no steady beat. A stretch without one has none'),
    counts: z.array(z.int()).describe('For each beat, its number in its phrase, from 1'),
    downbeats: z.array(TrackSeconds),
  })
  .meta({ id: 'SharedGrid' });
export type SharedGrid = z.infer<typeof SharedGrid>;

export const Grid = SharedGrid.extend({
  confidence: z.number().describe('Of the detection, from 0 to 1. Under 0.4, check the counts by ear'),
  sections: z.array(SongSection),
  corrections: GridCorrections.describe('Everything above has these applied'),
}).meta({ id: 'Grid' });
export type Grid = z.infer<typeof Grid>;
