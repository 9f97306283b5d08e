import { type Database, fingerprintOf, type PartRow, type TrackRow } from '@runthrough/server';
import { audibleRangesOf, containsMoment, type TimeRange } from '@runthrough/shared';
import type { Part, SharedRoutine } from '@runthrough/shared/api';
import { type Link, linkPath, publishedParts } from '../access/link-access.ts';
import { notFound } from '../http/refusal.ts';
import { moveTypesOf } from '../move-types/move-types.ts';
import { presentPart, WITH_CONTENTS } from '../parts/present-part.ts';
import { presentTrack } from '../tracks/present-track.ts';
import { type PublishedVideo, presentPublishedVideo, publishedVideos } from './published-videos.ts';

export type PublishedTrack = TrackRow & { audible: TimeRange[] };

function withAudible(track: TrackRow, parts: Pick<PartRow, 'trackId' | keyof TimeRange>[]): PublishedTrack {
  const onTrack = parts.filter(({ trackId }) => trackId === track.id);
  return { ...track, audible: audibleRangesOf(onTrack, track.durationSeconds ?? 0) };
}

export async function publishedTrack(db: Database, link: Link, id: string): Promise<PublishedTrack> {
  const track = await db.track.findUnique({
    where: { id, routineId: link.routineId },
    include: { parts: { where: publishedParts(link) } },
  });
  if (!track || track.parts.length === 0) throw notFound('song');
  return withAudible(track, track.parts);
}

export async function publishedPart(db: Database, link: Link, id: string): Promise<PartRow> {
  const part = await db.part.findUnique({ where: { id, AND: publishedParts(link) } });
  if (!part) throw notFound('part');
  return part;
}

/** What a link gives, with the rows of its songs and videos. */
export async function readPublished(
  db: Database,
  link: Link,
): Promise<{ routine: SharedRoutine; songs: PublishedTrack[]; videos: PublishedVideo[] }> {
  const { id, title, subtitle, troupeId } = link.routine;
  const { allowsDownloads } = link;
  const base = linkPath(link.token);
  const rows = await db.part.findMany({
    where: publishedParts(link),
    orderBy: { position: 'asc' },
    include: WITH_CONTENTS,
  });
  const tracks = await db.track.findMany({
    where: { id: { in: rows.map((part) => part.trackId) } },
    orderBy: { createdAt: 'asc' },
  });
  const songs = tracks.map((track) => withAudible(track, rows));
  const videos = await publishedVideos(db, link);
  const usedTypeIds = new Set(rows.flatMap((part) => part.moves.map((move) => move.typeId)));

  const routine = {
    ...{ id, title, subtitle, allowsDownloads },
    tracks: songs.map((song) => {
      const { id, status, error, peaksUrl, slicesUrl, stretchedUrl, gridUrl, centroidsUrl, loudness } = presentTrack(
        song,
        base,
      );
      return {
        ...{ id, status, error, peaksUrl, slicesUrl, stretchedUrl, centroidsUrl, loudness },
        // The counts change with what is published, too.
        gridUrl: gridUrl && `${gridUrl}&within=${fingerprintOf(song.audible)}`,
        durationSeconds: song.audible.at(-1)?.endSeconds ?? null,
      };
    }),
    parts: rows.map((row) => {
      const part = presentPart(row, base);
      return { ...part, markers: markersInside(part), downloadUrl: allowsDownloads ? part.downloadUrl : null };
    }),
    videos: videos.map((video) => presentPublishedVideo(video, link)),
    moveTypes: (await moveTypesOf(db, troupeId)).filter((type) => usedTypeIds.has(type.id)),
  };
  return { routine, songs, videos };
}

/** One that a trim has left outside its part is about music that is not published. */
function markersInside(part: Part): Part['markers'] {
  return part.markers.filter(({ startSeconds, endSeconds }) =>
    [startSeconds, endSeconds ?? startSeconds].some((seconds) => containsMoment(part, seconds)),
  );
}
