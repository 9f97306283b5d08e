import { z } from 'zod';
import { Id, Text, TrackSeconds } from './common.ts';
import { SpeedPercent } from './player.ts';

export const NowPlaying = z
  .object({
    routineId: Id,
    partId: Id,
    isWholeRoutine: z.boolean(),
    status: z.enum(['paused', 'loading', 'playing']),
    phase: z.enum(['ready', 'rest', 'countdown', 'count-in', 'music']),
    pass: z.int().min(1),
    passes: z.int().min(1).nullable().describe('Null goes on until it is stopped'),
    speedPercent: SpeedPercent,
    positionSeconds: TrackSeconds,
    untilSeconds: TrackSeconds.describe('While it plays, the music moves on from `positionSeconds` as far as this'),
    waitSeconds: z.int().min(0).nullable().describe('What is left of a rest or a countdown'),
    error: Text.max(1000).nullable(),
  })
  .meta({ id: 'NowPlaying' });
export type NowPlaying = z.infer<typeof NowPlaying>;

export const PlayerReport = z.object({ nowPlaying: NowPlaying.nullable() });
export type PlayerReport = z.infer<typeof PlayerReport>;

export const RemoteCommand = z
  .discriminatedUnion('action', [
    z.object({ action: z.enum(['play', 'pause', 'from-the-top', 'previous', 'next', 'back', 'forward']) }),
    z.object({ action: z.literal('seek'), positionSeconds: TrackSeconds }),
    z.object({ action: z.literal('set-speed'), speedPercent: SpeedPercent }),
    z.object({ action: z.literal('load'), routineId: Id, partId: Id.nullable().describe('Null runs all of it') }),
  ])
  .meta({ id: 'RemoteCommand' });
export type RemoteCommand = z.infer<typeof RemoteCommand>;

export const RemoteEvent = z
  .discriminatedUnion('type', [
    z.object({ type: z.literal('roll-call') }).describe('A player answers with a report. It comes at least every 10 s'),
    PlayerReport.extend({ type: z.literal('report'), playerId: Id, deviceName: z.string() }),
    z.object({ type: z.literal('left'), playerId: Id }),
    z.object({ type: z.literal('command'), playerId: Id, command: RemoteCommand }),
  ])
  .meta({ id: 'RemoteEvent', description: 'More types may be added: skip those you do not know' });
export type RemoteEvent = z.infer<typeof RemoteEvent>;

export const SentRemoteEvent = RemoteEvent.and(
  z.object({
    sentAtMs: z.number().describe("By the server's clock, so that a player can drop a command that was held up"),
  }),
);
export type SentRemoteEvent = z.infer<typeof SentRemoteEvent>;

export const RemoteStreamQuery = z.object({
  playerId: Id.optional().describe('Of your choice, for a player. The others are told when its stream ends'),
});
