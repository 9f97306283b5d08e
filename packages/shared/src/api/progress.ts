import { z } from 'zod';
import { READINESS_LEVELS } from '../readiness.ts';
import { Role } from './accounts.ts';
import { Id } from './common.ts';
import { SpeedPercent } from './player.ts';

export const Readiness = z.enum(READINESS_LEVELS);
export type Readiness = z.infer<typeof Readiness>;

/** An age, unlike a time, is right even when a phone's clock is not. */
const AgeSeconds = z.number().min(0).max(1e9).default(0).describe('How long ago it was, for what was done offline');

export const ReadinessChoice = z.object({
  readiness: Readiness.nullable().describe('A mark that was made later is not replaced'),
  ageSeconds: AgeSeconds,
});
export type ReadinessChoice = z.infer<typeof ReadinessChoice>;

export const PracticeTotals = z.object({
  passes: z.int().min(0).max(10_000_000).describe('Times that the part was played through'),
  seconds: z.number().min(0).max(100_000_000).describe('By the clock, while its music played'),
  bestSpeedPercent: SpeedPercent.nullable().describe('The highest at which it was played through'),
});
export type PracticeTotals = z.infer<typeof PracticeTotals>;

export const PracticeReport = PracticeTotals.extend({
  sittingId: Id.describe("Of your choice. Report a sitting's totals so far as often as you like: the highest are kept"),
  ageSeconds: AgeSeconds,
});
export type PracticeReport = z.infer<typeof PracticeReport>;

export const PartProgress = z
  .object({
    partId: Id,
    readiness: Readiness.nullable(),
    passes: z.int(),
    seconds: z.number(),
    bestSpeedPercent: z.int().nullable(),
    practisedAt: z.iso.datetime().nullable(),
  })
  .meta({ id: 'PartProgress' });
export type PartProgress = z.infer<typeof PartProgress>;

export const MemberProgress = z
  .object({ userId: z.string(), name: z.string(), role: Role, parts: z.array(PartProgress) })
  .meta({ id: 'MemberProgress' });
export type MemberProgress = z.infer<typeof MemberProgress>;
