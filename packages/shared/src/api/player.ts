import { z } from 'zod';
import { PLAIN_LOOP } from '../timeline/drill.ts';
import { PLAYER_LIMITS } from '../timeline/player-limits.ts';
import { expectedTexts, Id, Title, TrackSeconds, within } from './common.ts';

const wholeWithin = (limit: keyof typeof PLAYER_LIMITS) => within(PLAYER_LIMITS[limit]).int('must be a whole number');

export const SpeedPercent = wholeWithin('speedPercent');
const Passes = wholeWithin('passes');

const rangeFields = { startSeconds: TrackSeconds, endSeconds: TrackSeconds };

/** Stored as it is. A new field needs a default, so that older rows and older programs stay good. */
export const PlayerSettings = z
  .object({
    throughPartId: Id.nullable().default(null).describe('Plays on from this part through a later one'),
    abLoop: z.object(rangeFields).nullable().default(null).describe('Plays only this range, in place of whole parts'),
    passes: Passes.nullable().default(PLAIN_LOOP.passes).describe('Null goes on until it is stopped'),
    chain: z
      .object({ direction: z.enum(['forward', 'backward']), passesPerLink: Passes })
      .nullable()
      .default(PLAIN_LOOP.chain),
    speedPercent: SpeedPercent.default(PLAIN_LOOP.speedPercent),
    ramp: z
      .object({
        startPercent: SpeedPercent,
        targetPercent: SpeedPercent,
        stepPercent: wholeWithin('rampStepPercent'),
        passesPerStep: Passes,
      })
      .nullable()
      .default(PLAIN_LOOP.ramp),
    countdownSeconds: wholeWithin('countdownSeconds').default(PLAIN_LOOP.countdownSeconds),
    countdownEveryPass: z.boolean().default(PLAIN_LOOP.countdownEveryPass),
    leadInSeconds: within(PLAYER_LIMITS.leadInSeconds).default(PLAIN_LOOP.leadInSeconds),
    leadInCounts: wholeWithin('leadInCounts')
      .default(PLAIN_LOOP.leadInCounts)
      .describe('Unless it is 0, takes the place of `leadInSeconds` where the song has counts'),
    countInCounts: wholeWithin('countInCounts').default(PLAIN_LOOP.countInCounts),
    countInEveryPass: z.boolean().default(PLAIN_LOOP.countInEveryPass),
    hasClick: z.boolean().default(PLAIN_LOOP.hasClick),
    runOutSeconds: within(PLAYER_LIMITS.runOutSeconds).default(PLAIN_LOOP.runOutSeconds),
    restSeconds: within(PLAYER_LIMITS.restSeconds).default(PLAIN_LOOP.restSeconds),
  })
  .meta({ id: 'PlayerSettings' });
export type PlayerSettings = z.infer<typeof PlayerSettings>;

export const SavedLoop = z.object({ id: Id, partId: Id, title: z.string(), ...rangeFields }).meta({ id: 'SavedLoop' });
export type SavedLoop = z.infer<typeof SavedLoop>;

export const NewLoop = z.object({ title: Title, ...rangeFields });
export type NewLoop = z.infer<typeof NewLoop>;

export const LoopChanges = z.object({ title: Title, expected: expectedTexts('title') }).partial();
export type LoopChanges = z.infer<typeof LoopChanges>;

export const PersonalPlayer = z
  .object({
    settings: z
      .record(Id, PlayerSettings)
      .describe("By the id of a part; under the routine's id, for running it whole"),
    loops: z.array(SavedLoop),
    lastPartId: Id.nullable().describe('Where you left off'),
  })
  .describe('Your own settings and saved loops. Nobody else sees them');
export type PersonalPlayer = z.infer<typeof PersonalPlayer>;

export const Visit = z.object({ partId: Id.optional().describe('The part you were last at is kept when left out') });
export type Visit = z.infer<typeof Visit>;

const WholeSeconds = z.coerce.number().int('must be a whole number').min(0, 'cannot be negative');

export const StretchQuery = z.object({
  speedPercent: z.coerce.number().pipe(SpeedPercent),
  startSeconds: WholeSeconds,
  endSeconds: WholeSeconds,
});
export type StretchQuery = z.infer<typeof StretchQuery>;
