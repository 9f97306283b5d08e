import { z } from 'zod';
import { Id } from './common.ts';

const Fraction = z.number().min(0).max(1);

export const RoutineEvent = z
  .discriminatedUnion('type', [
    z.object({ type: z.literal('changed') }).describe('Read the routine again. Also the first event of every stream'),
    z.object({ type: z.literal('progress') }).describe("Somebody's readiness or practice has changed"),
    z.object({ type: z.literal('upload-progress'), uploadId: z.string(), receivedBytes: z.number() }),
    z.object({
      type: z.literal('track-progress'),
      trackId: Id,
      stage: z.enum(['waveform', 'audio']),
      fraction: Fraction.nullable().describe('Of this stage; null when the file does not tell its length'),
    }),
    z.object({
      type: z.literal('video-progress'),
      videoId: Id,
      stage: z.enum(['picture', 'placement']),
      fraction: Fraction.nullable().describe('Of this stage; null when its end is not known'),
    }),
  ])
  .meta({ id: 'RoutineEvent', description: 'More types may be added: skip those you do not know' });
export type RoutineEvent = z.infer<typeof RoutineEvent>;
export type TrackProgress = Extract<RoutineEvent, { type: 'track-progress' }>;
export type VideoProgress = Extract<RoutineEvent, { type: 'video-progress' }>;
