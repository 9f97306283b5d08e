import { z } from 'zod';
import { MAX_CROSSFADE_SECONDS } from '../scores/show-score.ts';
import { DEFAULT_FILL_SECONDS, MAX_TAPE_SECONDS } from '../scores/tape-score.ts';
import { PLAIN_LOOP } from '../timeline/drill.ts';
import { PLAYER_LIMITS } from '../timeline/player-limits.ts';
import { TICK_SOUNDS } from '../timeline/tick-sounds.ts';
import { Id, processingFields, within } from './common.ts';
import { PlayerSettings } from './player.ts';

const { speedPercent, passes } = PLAYER_LIMITS;

export const NewTape = z.object({
  rates: z
    .array(within({ min: speedPercent.min / 100, max: speedPercent.max / 100 }))
    .min(1, 'needs at least one rate')
    .max(passes.max, `can hold at most ${passes.max} rates`)
    .optional()
    .describe('One pass at each: 0.75 is 75%. Takes the place of `passes`, `speedPercent`, `ramp` and `chain`'),
  ...PlayerSettings.shape,
  fillSeconds: within({ min: 1, max: MAX_TAPE_SECONDS })
    .default(DEFAULT_FILL_SECONDS)
    .describe('Where nothing says how many passes: as many as fit in this, and enough for a ramp to reach its target'),
  tickSound: z.enum(TICK_SOUNDS).default(PLAIN_LOOP.tickSound),
  hasCues: z.boolean().default(false).describe('The spoken cues that you may hear'),
  evensOutLoudness: z.boolean().default(false),
});
export type NewTape = z.infer<typeof NewTape>;

export const TapeFormat = z.enum(['m4a', 'mp3', 'wav']);
export type TapeFormat = z.infer<typeof TapeFormat>;

export const NewShowMix = z.object({
  format: TapeFormat.default('m4a'),
  crossfadeSeconds: within({ min: 0, max: MAX_CROSSFADE_SECONDS })
    .default(0)
    .describe('Between parts that do not follow each other in one song'),
  hasStartBeep: z.boolean().default(false).describe('Two seconds before the music'),
  evensOutLoudness: z.boolean().default(false).describe('Brings what is used of each song to one loudness'),
});
export type NewShowMix = z.infer<typeof NewShowMix>;

const Chapter = z.object({
  title: z.string(),
  partId: Id.describe('The part that it begins with'),
  speedPercent: z.number(),
  startSeconds: z.number().describe('Seconds into the tape'),
  musicStartSeconds: z.number().describe('After any countdown and count-in, and before any lead-in'),
});

export const Tape = z
  .object({
    id: Id,
    routineId: Id,
    title: z.string(),
    format: TapeFormat,
    ...processingFields,
    fraction: z.number().describe('How much of it is made, from 0 to 1'),
    durationSeconds: z.number(),
    chapters: z.array(Chapter).describe('A pass each, or a part each in a show mix'),
    audioUrl: z.string().nullable(),
    downloadUrl: z.string().nullable().describe('The same file, under a name'),
    artworkUrl: z.string().describe('A square PNG, for a lock screen'),
  })
  .meta({ id: 'Tape', description: 'A practice tape or a show mix. It stays as it was ordered, for 30 days' });
export type Tape = z.infer<typeof Tape>;
