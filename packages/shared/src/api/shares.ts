import { z } from 'zod';
import { MAX_PASSWORD_CHARACTERS } from '../text-limits.ts';
import { Id, Line, Text, Token } from './common.ts';
import { MoveType } from './move-types.ts';
import { Part } from './parts.ts';
import { Track } from './tracks.ts';
import { Video } from './videos.ts';

export const Share = z
  .object({
    id: Id,
    routineId: Id,
    token: z.string(),
    url: z.string(),
    title: z.string().describe('For telling links apart. Visitors do not see it'),
    partIds: z.array(Id).nullable().describe('Null for the whole routine, parts that are added later included'),
    makerName: z.string(),
    hasPassword: z.boolean(),
    allowsDownloads: z.boolean(),
    expiresAt: z.iso.datetime().nullable(),
    createdAt: z.iso.datetime(),
  })
  .meta({ id: 'Share' });
export type Share = z.infer<typeof Share>;

export const NewShare = z.object({
  title: Line.optional(),
  partIds: z.array(Id).min(1, 'must name at least one part').nullish(),
  password: Text.min(1, 'cannot be empty').max(MAX_PASSWORD_CHARACTERS, 'is too long').nullish(),
  allowsDownloads: z.boolean().optional(),
  expiresAt: z.iso.datetime({ offset: true }).nullish(),
});
export type NewShare = z.infer<typeof NewShare>;

export const LinkParams = z.object({ token: Token });
export const LinkPassword = z.object({ password: Text.max(1000) });

/** Every field is picked by name, so that nothing added to a routine later is published by accident. */
export const SharedRoutine = z
  .object({
    id: Id,
    title: z.string(),
    subtitle: z.string(),
    allowsDownloads: z.boolean(),
    tracks: z.array(
      Track.pick({
        id: true,
        status: true,
        error: true,
        durationSeconds: true,
        peaksUrl: true,
        slicesUrl: true,
        stretchedUrl: true,
        gridUrl: true,
        centroidsUrl: true,
        loudness: true,
      }),
    ),
    parts: z.array(
      Part.pick({
        ...{ id: true, routineId: true, trackId: true, title: true, color: true, status: true, error: true },
        ...{ startSeconds: true, endSeconds: true, audioUrl: true, audioStartSeconds: true, audioEndSeconds: true },
        ...{ downloadUrl: true, moves: true, markers: true },
      } as const),
    ),
    videos: z
      .array(
        Video.pick({
          ...{
            id: true,
            title: true,
            partIds: true,
            url: true,
            posterUrl: true,
            durationSeconds: true,
            hasSound: true,
          },
          ...{ width: true, height: true, frameRate: true, trackId: true, offsetSeconds: true },
        } as const),
      )
      .describe('References, cut to the published music. One is listed for each stretch of it, under the same id'),
    moveTypes: z.array(MoveType.pick({ id: true, name: true, abbreviation: true, color: true })),
  })
  .meta({ id: 'SharedRoutine' });
export type SharedRoutine = z.infer<typeof SharedRoutine>;
