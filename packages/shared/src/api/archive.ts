import { z } from 'zod';
import { Color, Id, Line, Text, Title, TrackSeconds } from './common.ts';
import { NewMoveType } from './move-types.ts';
import { NewLoop, PlayerSettings } from './player.ts';

export const ARCHIVE_FORMAT = 'runthrough-routine';

/** Goes up when a server that does not know the change would lose data. Every older version must stay readable. */
export const ARCHIVE_VERSION = 1;

const ArchivedTrack = z.object({
  id: Id,
  title: Title,
  fileName: Text.max(1000),
  /** Where the original is in the zip. */
  path: z.string(),
  sizeBytes: z.int().min(0),
  sha256: z.hash('sha256'),
});

const ArchivedPart = z.object({
  id: Id,
  trackId: Id,
  title: Title,
  color: Color,
  startSeconds: TrackSeconds,
  endSeconds: TrackSeconds,
  moves: z.array(z.object({ title: Title, notes: Text, typeId: Id.nullable(), atSeconds: TrackSeconds.nullable() })),
  markers: z.array(z.object({ title: Title, startSeconds: TrackSeconds, endSeconds: TrackSeconds.nullable() })),
  /** These two are the exporter's own, and become the importer's. */
  playerSettings: PlayerSettings.nullable(),
  loops: z.array(NewLoop),
});

/** The `routine.json` of an exported zip. Its ids only tie it together: an import gives everything a new one. */
export const RoutineArchive = z.object({
  format: z.literal(ARCHIVE_FORMAT),
  version: z.int().min(1),
  title: Title,
  subtitle: Line,
  moveTypes: z.array(NewMoveType.extend({ id: Id })),
  tracks: z.array(ArchivedTrack),
  parts: z.array(ArchivedPart),
  playerSettings: PlayerSettings.nullable(),
});
export type RoutineArchive = z.infer<typeof RoutineArchive>;
