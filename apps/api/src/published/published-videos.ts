import type { Database, PartRow, VideoRow } from '@runthrough/server';
import {
  audibleRangesOf,
  CLIP_MARGIN_SECONDS,
  containsMoment,
  KEYFRAME_SECONDS,
  lengthOf,
  MAX_LEAD_IN_SECONDS,
  overlapOf,
  rangeOfVideo,
  roundToMillisecond,
  type TimeRange,
} from '@runthrough/shared';
import type { SharedRoutine } from '@runthrough/shared/api';
import { type Link, linkPath, publishedParts } from '../access/link-access.ts';
import { notFound } from '../http/refusal.ts';
import { partsServedBy, VIDEO_ORDER } from '../videos/read-videos.ts';

/** What a link gives of a reference, for some of its parts. */
export interface PublishedVideo {
  row: VideoRow;
  parts: PartRow[];
  /** In the video's own time. Null for all of it. */
  cut: TimeRange | null;
}

/** A run-through shows parts that are not published, and has their music, so a visitor gets it cut as the song is. */
export async function publishedVideos(db: Database, link: Link, id?: string): Promise<PublishedVideo[]> {
  const where = { id, routineId: link.routineId, dancerId: null, status: 'ready', deletedAt: null } as const;
  const rows = await db.video.findMany({ where, orderBy: VIDEO_ORDER });
  const parts = rows.length > 0 ? await db.part.findMany({ where: publishedParts(link) }) : [];

  return rows.flatMap((row): PublishedVideo[] => {
    const filmed = row.trackId ? rangeOfVideo(row, row.trackId) : null;
    // One that is placed on another song than its part's holds music that is not published.
    const served = partsServedBy(row, parts).filter(({ trackId }) => !filmed || trackId === row.trackId);
    // Nothing tells where to cut one that has no place. The coach is told so when publishing.
    if (!filmed) return served.length > 0 ? [{ row, parts: served, cut: null }] : [];
    const onTrack = parts.filter(({ trackId }) => trackId === row.trackId);
    return audibleRangesOf(onTrack, Number.POSITIVE_INFINITY).flatMap((audible) => {
      const within = served.filter((part) => containsMoment(audible, part.startSeconds));
      const cut = cutOf(filmed, audible);
      return within.length > 0 && (!cut || lengthOf(cut) > 0) ? [{ row, parts: within, cut }] : [];
    });
  });
}

function cutOf(filmed: TimeRange, audible: TimeRange): TimeRange | null {
  const allowed = { ...audible, startSeconds: audible.startSeconds > 0 ? audible.startSeconds : -MAX_LEAD_IN_SECONDS };
  const { startSeconds, endSeconds } = overlapOf(filmed, allowed);
  const [losesStart, losesEnd] = [startSeconds > filmed.startSeconds, endSeconds < filmed.endSeconds];
  if (!losesStart && !losesEnd) return null;
  // A cut file also holds the frames since the last keyframe, and a few after its end.
  return {
    startSeconds: roundToMillisecond(startSeconds + (losesStart ? KEYFRAME_SECONDS : 0) - filmed.startSeconds),
    endSeconds: roundToMillisecond(endSeconds - (losesEnd ? CLIP_MARGIN_SECONDS : 0) - filmed.startSeconds),
  };
}

const nameOf = (cut: TimeRange | null) => (cut ? `${cut.startSeconds}-${cut.endSeconds}` : undefined);

export async function publishedVideo(
  db: Database,
  link: Link,
  id: string,
  cutName: string | undefined,
): Promise<PublishedVideo> {
  const video = (await publishedVideos(db, link, id)).find(({ cut }) => nameOf(cut) === cutName);
  if (!video) throw notFound('video');
  return video;
}

export function presentPublishedVideo(
  { row, parts, cut }: PublishedVideo,
  link: Link,
): SharedRoutine['videos'][number] {
  const { id, title, width, height, frameRate } = row;
  const path = `${linkPath(link.token)}/videos/${id}`;
  const isPlaced = row.offsetSeconds !== null && row.trackId !== null;
  return {
    ...{ id, title, width, height, frameRate },
    partIds: parts.map((part) => part.id),
    url: cut ? `${path}/file?cut=${nameOf(cut)}` : `${path}/file`,
    // The still may be from a stretch that is cut away.
    posterUrl: cut ? null : `${path}/poster`,
    durationSeconds: cut ? roundToMillisecond(lengthOf(cut)) : row.durationSeconds,
    hasSound: row.soundIndex !== null,
    trackId: isPlaced ? row.trackId : null,
    offsetSeconds: isPlaced ? roundToMillisecond((row.offsetSeconds ?? 0) + (cut?.startSeconds ?? 0)) : null,
  };
}
