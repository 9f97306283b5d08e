import { z } from 'zod';
import { Id, Line, Title } from './common.ts';
import { Part, PartColorName } from './parts.ts';
import { PersonalPlayer } from './player.ts';
import { Track } from './tracks.ts';

const routineFields = {
  id: Id,
  troupeId: Id,
  title: z.string(),
  subtitle: z.string(),
  updatedAt: z.iso.datetime(),
};

export const Routine = z
  .object({
    ...routineFields,
    canEdit: z.boolean(),
    tracks: z.array(Track),
    parts: z.array(Part),
    player: PersonalPlayer,
  })
  .meta({ id: 'Routine' });
export type Routine = z.infer<typeof Routine>;

export const RoutineSummary = z
  .object({ ...routineFields, parts: z.array(z.object({ id: Id, color: PartColorName, lengthSeconds: z.number() })) })
  .meta({ id: 'RoutineSummary' });
export type RoutineSummary = z.infer<typeof RoutineSummary>;

export const RoutinePage = z.object({
  items: z.array(RoutineSummary),
  nextCursor: z.string().nullable().describe('Pass it as `cursor` for the next page; null on the last one'),
});
export type RoutinePage = z.infer<typeof RoutinePage>;

export const RoutinePageQuery = z.object({
  cursor: z.string().optional(),
  limit: z.coerce.number().int().min(1).max(200).default(60),
});
export type RoutinePageQuery = z.infer<typeof RoutinePageQuery>;

export const NewRoutine = z.object({
  title: Title,
  subtitle: Line.optional(),
  troupeId: Id.optional().describe('Your personal troupe when left out'),
});
export type NewRoutine = z.infer<typeof NewRoutine>;

export const RoutineChanges = z.object({ title: Title, subtitle: Line }).partial();
export type RoutineChanges = z.infer<typeof RoutineChanges>;
