import { z } from 'zod';
import { MAX_CUE_SECONDS } from '../sound/cues.ts';
import { expectedTexts, Id, PageQuery, processingFields, Title, TrackSeconds } from './common.ts';
import { Loudness } from './tracks.ts';
import { ResumableQuery } from './uploads.ts';

const RecordingSeconds = z.number().min(0, 'cannot be negative').describe('Seconds into the whole recording');
export const RecordingRange = z.object({ startSeconds: RecordingSeconds, endSeconds: RecordingSeconds });

export const Recording = z
  .object({
    id: Id,
    troupeId: Id,
    routineId: Id.nullable().describe('Null for one that stands alone in the library'),
    folderId: Id.nullable(),
    partId: Id.nullable(),
    moveId: Id.nullable(),
    title: z.string(),
    isPrivate: z.boolean().describe('Only you see it'),
    canEdit: z.boolean(),
    ...processingFields,
    createdAt: z.iso.datetime(),
    sizeBytes: z.number(),
    durationSeconds: z.number().nullable().describe('Of the whole recording'),
    trim: RecordingRange.nullable().describe('What is kept of it. The original stays whole'),
    speech: z.array(RecordingRange).describe('Where a voice is heard'),
    loudness: Loudness.nullable(),
    atSeconds: TrackSeconds.nullable().describe("Its moment in the song. A move's recording has the move's pin"),
    isCue: z.boolean().describe('It plays over the song at that moment'),
    audioUrl: z.string().nullable().describe('What is kept, as AAC in M4A'),
    wholeAudioUrl: z.string().nullable(),
    cueUrl: z.string().nullable().describe(`For a cue with a moment: what is kept, up to ${MAX_CUE_SECONDS} seconds`),
    peaksUrl: z.string().nullable().describe('Of the whole recording'),
  })
  .meta({ id: 'Recording' });
export type Recording = z.infer<typeof Recording>;

const QuerySeconds = z.coerce.number().min(0, 'cannot be negative').optional();
const QueryFlag = z.enum(['true', 'false']).optional();

const NewRecordingQuery = ResumableQuery.extend({
  title: Title.optional().describe("When left out: the file's name"),
  trimStartSeconds: QuerySeconds,
  trimEndSeconds: QuerySeconds,
});

export const RoutineRecordingQuery = NewRecordingQuery.extend({
  partId: Id.optional(),
  moveId: Id.optional(),
  atSeconds: QuerySeconds.describe('With `partId`: its moment in the song'),
  isCue: QueryFlag,
  isPrivate: QueryFlag.describe("A dancer's always is"),
});
export type RoutineRecordingQuery = z.infer<typeof RoutineRecordingQuery>;

export const LibraryRecordingQuery = NewRecordingQuery.extend({ folderId: Id.optional() });
export type LibraryRecordingQuery = z.infer<typeof LibraryRecordingQuery>;

export const RecordingPageQuery = PageQuery.extend({
  folderId: Id.optional().describe('When left out: those at the top of the library'),
});
export type RecordingPageQuery = z.infer<typeof RecordingPageQuery>;

export const RecordingChanges = z
  .object({
    title: Title,
    trim: RecordingRange.nullable(),
    atSeconds: TrackSeconds.nullable().describe('For one that belongs to a part'),
    isCue: z.boolean(),
    folderId: Id.nullable().describe('For one that stands alone'),
    expected: expectedTexts('title'),
  })
  .partial();
export type RecordingChanges = z.infer<typeof RecordingChanges>;

export const RecordingAudioQuery = z.object({
  stretch: z.enum(['kept', 'whole', 'cue']).default('kept'),
  trim: z.string().optional().describe('Only there to give each trim its own address'),
});
export type RecordingAudioQuery = z.infer<typeof RecordingAudioQuery>;

export const RecordingAsTrack = z.object({ routineId: Id });
