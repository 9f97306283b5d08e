import { z } from 'zod';
import { Assignment } from './assignments.ts';
import { Color, expectedTexts, Id, Line, PageQuery, Title } from './common.ts';
import { MoveType } from './move-types.ts';
import { Part } from './parts.ts';
import { PersonalPlayer } from './player.ts';
import { PartProgress } from './progress.ts';
import { Recording } from './recordings.ts';
import { Track } from './tracks.ts';
import { Video } from './videos.ts';

const routineFields = {
  id: Id,
  troupeId: Id,
  folderId: Id.nullable(),
  title: z.string(),
  subtitle: z.string(),
  isDraft: z.boolean().describe('Dancers do not see a draft'),
  updatedAt: z.iso.datetime(),
};

export const Routine = z
  .object({
    ...routineFields,
    canEdit: z.boolean(),
    tracks: z.array(Track),
    parts: z.array(Part),
    videos: z.array(Video).describe('Those that you may see'),
    recordings: z.array(Recording).describe('Those that you may hear'),
    moveTypes: z.array(MoveType).describe("The troupe's"),
    assignments: z.array(Assignment),
    commentCounts: z.record(Id, z.int()).describe('By part'),
    player: PersonalPlayer,
    progress: z.array(PartProgress).describe('Your own'),
    privateNotes: z.record(Id, z.string()).describe('Your own, by part. Nobody else sees them'),
  })
  .meta({ id: 'Routine' });
export type Routine = z.infer<typeof Routine>;

export const RoutineSummary = z
  .object({
    ...routineFields,
    parts: z.array(z.object({ id: Id, color: Color, lengthSeconds: z.number() })),
    hasChanges: z.boolean().describe('Someone else has changed it since you last opened it'),
    thumbnail: z
      .array(z.object({ color: Color.nullable(), levels: z.array(z.int()) }))
      .describe('A small waveform of the parts in order, or of the first song, as runs of levels from 0 to 255'),
  })
  .meta({ id: 'RoutineSummary' });
export type RoutineSummary = z.infer<typeof RoutineSummary>;

export const RoutinePageQuery = PageQuery.extend({
  troupeId: Id.optional(),
  folderId: z
    .union([Id, z.literal('none')])
    .optional()
    .describe('Only those directly in this folder, or in none'),
});
export type RoutinePageQuery = z.infer<typeof RoutinePageQuery>;

export const Destination = z.object({
  troupeId: Id.optional().describe("When left out: the folder's troupe, or else your personal one"),
  folderId: Id.optional(),
});
export type Destination = z.infer<typeof Destination>;

export const NewRoutine = Destination.extend({ title: Title, subtitle: Line.optional() });
export type NewRoutine = z.infer<typeof NewRoutine>;

export const RoutineChanges = z
  .object({
    title: Title,
    subtitle: Line,
    folderId: Id.nullable(),
    isDraft: z.boolean(),
    expected: expectedTexts('title', 'subtitle'),
  })
  .partial();
export type RoutineChanges = z.infer<typeof RoutineChanges>;

export const RoutineTransfer = z.object({ troupeId: Id });

export const ExportFormat = z.enum(['zip', 'markdown', 'html', 'csv', 'count-sheet']);
export type ExportFormat = z.infer<typeof ExportFormat>;
