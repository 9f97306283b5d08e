import { z } from 'zod';
import { expectedTexts, Id, processingFields, Title } from './common.ts';
import { ResumableQuery } from './uploads.ts';

export const VideoOffset = z
  .number()
  .min(-100_000, 'is too early')
  .max(100_000, 'is too late')
  .describe('The track time of its first frame. It is negative if the camera ran before the song');

export const Video = z
  .object({
    id: Id,
    routineId: Id,
    title: z.string(),
    kind: z.enum(['reference', 'take']).describe('A take is seen by its dancer and the coaches alone'),
    dancer: z.object({ id: z.string(), name: z.string() }).nullable().describe('Whose take it is'),
    partIds: z.array(Id).describe('The parts that it is attached to, and those that it covers'),
    fileName: z.string(),
    sizeBytes: z.number(),
    ...processingFields,
    canRetry: z.boolean(),
    canEdit: z.boolean(),
    url: z.string().nullable().describe('H.264 and AAC in MP4'),
    posterUrl: z.string().nullable(),
    durationSeconds: z.number().nullable(),
    width: z.int().nullable(),
    height: z.int().nullable(),
    frameRate: z.number().nullable().describe('Frames a second. It is constant'),
    hasSound: z.boolean(),
    trackId: Id.nullable().describe('The track that the offsets are on'),
    offsetSeconds: VideoOffset.nullable(),
    heardOffsetSeconds: VideoOffset.nullable().describe('Where its sound was found. Null when the song is not in it'),
    isMirrored: z.boolean().describe('Your own choice'),
    commentCount: z.int(),
  })
  .meta({ id: 'Video' });
export type Video = z.infer<typeof Video>;

export const VideoUploadQuery = ResumableQuery.extend({
  replacesVideoId: Id.optional().describe(
    'Takes the name and the parts of that one, which goes to the trash when this is ready',
  ),
});
export type VideoUploadQuery = z.infer<typeof VideoUploadQuery>;

export const VideoChanges = z
  .object({
    title: Title,
    offsetSeconds: VideoOffset.nullable().describe('Lines it up by hand. Null leaves it to play by itself'),
    trackId: Id.describe('Needed only to line it up with another track than its own'),
    expected: expectedTexts('title'),
  })
  .partial();
export type VideoChanges = z.infer<typeof VideoChanges>;

export const VideoView = z.object({ isMirrored: z.boolean() });
export type VideoView = z.infer<typeof VideoView>;
