import { z } from 'zod';
import { Id } from './common.ts';

export const Change = z
  .object({
    kind: z.enum(['routine', 'track', 'part', 'move', 'marker', 'comment', 'assignment']),
    id: Id,
    partId: Id.nullable(),
    title: z.string(),
    outcome: z.enum(['added', 'changed', 'deleted']),
    authorName: z.string().describe('Who touched it last'),
    changedAt: z.iso.datetime(),
  })
  .meta({ id: 'Change' });
export type Change = z.infer<typeof Change>;

export const Opening = z.object({
  since: z.iso.datetime().nullable().describe('When you last opened it; null the first time'),
  changes: z.array(Change).describe('What others have done since, latest first; at most 500'),
});
export type Opening = z.infer<typeof Opening>;
