import { z } from 'zod';
import { Color, expectedTexts, Id, processingFields, Title, TrackSeconds } from './common.ts';
import { Marker } from './markers.ts';
import { Move } from './moves.ts';

export const Part = z
  .object({
    id: Id,
    routineId: Id,
    trackId: Id,
    title: z.string(),
    color: Color,
    ...processingFields,
    startSeconds: TrackSeconds,
    endSeconds: TrackSeconds,
    audioUrl: z.string().nullable().describe('The clip: the part with some music before and after it'),
    audioStartSeconds: TrackSeconds.nullable().describe("The track time of the clip's first decoded sample"),
    audioEndSeconds: TrackSeconds.nullable().describe('The track time at which the clip ends'),
    downloadUrl: z.string().nullable().describe('The part alone, as an M4A file'),
    moves: z.array(Move),
    markers: z.array(Marker),
  })
  .meta({ id: 'Part' });
export type Part = z.infer<typeof Part>;

export const NewPart = z.object({
  title: Title.optional().describe('"Part 1", "Part 2" and so on when left out'),
  trackId: Id,
  color: Color.optional().describe('The next in turn when left out'),
  startSeconds: TrackSeconds.optional().describe('The start of the track when left out'),
  endSeconds: TrackSeconds.optional().describe('The end of the track when left out'),
  beforePartId: Id.optional().describe('Where the part goes in the routine; last when left out'),
  splitFromPartId: Id.optional().describe('Takes over the moves and markers of that part which now lie in this one'),
});
export type NewPart = z.infer<typeof NewPart>;

export const PartChanges = z
  .object({
    title: Title,
    color: Color,
    startSeconds: TrackSeconds,
    endSeconds: TrackSeconds,
    expected: expectedTexts('title'),
  })
  .partial();
export type PartChanges = z.infer<typeof PartChanges>;

export const PartPosition = z.object({ beforePartId: Id.nullable().describe('Null puts it last') });
export type PartPosition = z.infer<typeof PartPosition>;
