import { z } from 'zod';
import { Id, Text, Title, TrackSeconds } from './common.ts';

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

export const NewMove = z.object({
  title: Title,
  notes: Text.optional(),
  typeId: Id.nullish(),
  atSeconds: TrackSeconds.nullish(),
});
export type NewMove = z.infer<typeof NewMove>;

export const MoveChanges = NewMove.partial();
export type MoveChanges = z.infer<typeof MoveChanges>;
