import { z } from 'zod';
import { Id, UserId } from './common.ts';

export const Assignment = z
  .object({
    id: Id,
    partId: Id,
    moveId: Id.nullable().describe('Null when it is of the whole part'),
    userId: z.string().nullable().describe('Null for a name that came with an import'),
    name: z.string(),
  })
  .meta({ id: 'Assignment' });
export type Assignment = z.infer<typeof Assignment>;

export const NewAssignment = z.object({ userId: UserId });
