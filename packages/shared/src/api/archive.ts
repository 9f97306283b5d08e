import { z } from 'zod';
import { Color, Id, Line, Text, Title, TrackSeconds, UserId } from './common.ts';
import { GridCorrections, GridDetection } from './grids.ts';
import { NewMoveType } from './move-types.ts';
import { NewLoop, PlayerSettings } from './player.ts';
import { PracticeTotals, Readiness } from './progress.ts';
import { RecordingRange } from './recordings.ts';
import { VideoOffset } from './videos.ts';

export const ARCHIVE_FORMAT = 'runthrough-routine';

/** Goes up when a server that does not know the change would lose data. Every older version must stay readable. */
export const ARCHIVE_VERSION = 1;

const ArchivedFile = z.object({
  id: Id,
  title: Title,
  fileName: Text.max(1000),
  /** Where the original is in the zip. */
  path: z.string(),
  sizeBytes: z.int().min(0),
  sha256: z.hash('sha256'),
});
export type ArchivedFile = z.infer<typeof ArchivedFile>;

const ArchivedTrack = ArchivedFile.extend({
  /** The detection goes along, since the corrections are made against it and another release may hear otherwise. */
  grid: z.object({ detection: GridDetection.nullable(), corrections: GridCorrections }).nullable().default(null),
});

/** A member of the troupe that it is imported into is known by the id. Anyone else stays a name. */
const Dancers = z
  .array(z.object({ userId: UserId.nullable(), name: Title }))
  .max(1000)
  .default([]);

const ArchivedComment = z.object({
  authorName: Title.nullable(),
  text: Text,
  atSeconds: TrackSeconds.nullable(),
  createdAt: z.iso.datetime(),
  editedAt: z.iso.datetime().nullable(),
});

/** A reference. Takes are their dancers' own, and stay behind. */
const ArchivedVideo = ArchivedFile.extend({
  attachedPartIds: z.array(Id),
  detachedPartIds: z.array(Id),
  trackId: Id.nullable(),
  /** Null until its sound has been listened to. */
  place: z.object({ offsetSeconds: VideoOffset.nullable(), heardOffsetSeconds: VideoOffset.nullable() }).nullable(),
  comments: z.array(ArchivedComment),
  /** The exporter's own. */
  isMirrored: z.boolean(),
});

const ArchivedRecording = ArchivedFile.extend({
  partId: Id.nullable(),
  /** For one that belongs to a move: which of that part's, counted from 0. */
  moveIndex: z.int().min(0).nullable(),
  atSeconds: TrackSeconds.nullable(),
  isCue: z.boolean(),
  /** The exporter's own. It becomes the importer's. */
  isPrivate: z.boolean(),
  trim: RecordingRange.nullable(),
});

const ArchivedPart = z.object({
  id: Id,
  trackId: Id,
  title: Title,
  color: Color,
  startSeconds: TrackSeconds,
  endSeconds: TrackSeconds,
  moves: z.array(
    z.object({
      title: Title,
      notes: Text,
      typeId: Id.nullable(),
      atSeconds: TrackSeconds.nullable(),
      dancers: Dancers,
    }),
  ),
  markers: z.array(z.object({ title: Title, startSeconds: TrackSeconds, endSeconds: TrackSeconds.nullable() })),
  dancers: Dancers,
  comments: z.array(ArchivedComment).default([]),
  /** The rest is the exporter's own, and becomes the importer's. */
  privateNotes: Text.default(''),
  readiness: Readiness.nullable().default(null),
  practice: PracticeTotals.nullable().default(null),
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
  videos: z.array(ArchivedVideo).default([]),
  recordings: z.array(ArchivedRecording).default([]),
  playerSettings: PlayerSettings.nullable(),
});
export type RoutineArchive = z.infer<typeof RoutineArchive>;
