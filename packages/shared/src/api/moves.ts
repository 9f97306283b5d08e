import { z } from 'zod';
import { expectedTexts, Id, Text, Title, TrackSeconds } from './common.ts';

export const Move = z
  .object({
    id: Id,
    partId: Id,
    title: z.string(),
    notes: z.string(),
    typeId: Id.nullable(),
    atSeconds: TrackSeconds.nullable(),
  })
  .meta({ id: 'Move' });
export type Move = z.infer<typeof Move>;

const MoveFields = z.object({
  title: Title,
  notes: Text.optional(),
  typeId: Id.nullish(),
  atSeconds: TrackSeconds.nullish(),
});

export const NewMove = MoveFields.extend({
  id: Id.optional().describe('Choose one yourself, and sending the same move again adds nothing'),
  place: z
    .enum(['last', 'by-time'])
    .optional()
    .describe('`by-time` puts it before the first move that is pinned later'),
});
export type NewMove = z.infer<typeof NewMove>;

export const NewMoves = z.object({ moves: z.array(NewMove).min(1, 'cannot be empty') });

export const MoveChanges = MoveFields.extend({ expected: expectedTexts('title', 'notes') }).partial();
export type MoveChanges = z.infer<typeof MoveChanges>;

export const MovePosition = z.object({
  partId: Id.describe('Its own part, or another of the same routine'),
  beforeMoveId: Id.nullable().describe('Null puts it last, as does a move that is no longer in that part'),
});
export type MovePosition = z.infer<typeof MovePosition>;
