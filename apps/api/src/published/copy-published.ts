import { createReadStream } from 'node:fs';
import { containsMoment, lengthOf, roundToMillisecond, type Shift, shiftRange, shiftSeconds } from '@runthrough/shared';
import type { Destination, Routine, RoutineArchive, SharedRoutine } from '@runthrough/shared/api';
import type { Link } from '../access/link-access.ts';
import type { VideoPlan } from '../archive/archived-videos.ts';
import { buildRoutine, NOTHING_PERSONAL } from '../archive/build-routine.ts';
import { troupeOfDestination } from '../folders/destination.ts';
import type { StoredGrid } from '../grids/stored-grid.ts';
import { stillPreparing } from '../media/made-files.ts';
import { type Original, withNewOriginals } from '../originals/new-originals.ts';
import type { Scope } from '../scope.ts';
import { ensureExcerpt } from '../tracks/cached-audio.ts';
import { ensureCut } from '../videos/video-media.ts';
import { excerptGrid } from './published-grid.ts';
import { readPublished } from './published-routine.ts';
import { presentPublishedVideo } from './published-videos.ts';

/** The copy is made of what the link gives: each stretch of published music becomes a song of its own. */
export async function copyPublished(scope: Scope, link: Link, destination: Destination): Promise<Routine> {
  const troupeId = await troupeOfDestination(scope, destination);
  const { routine, songs: tracks, videos: published } = await readPublished(scope.db, link);
  const { title, subtitle, moveTypes } = routine;
  const excerpts = tracks.flatMap((track) =>
    track.audible.map((range) => ({ ...range, track, key: `${track.id}/${range.startSeconds}` })),
  );

  const parts = routine.parts.map((part) => {
    const excerpt = excerpts.find(
      (range) => range.track.id === part.trackId && containsMoment(range, part.startSeconds),
    );
    if (!excerpt) throw stillPreparing();
    return {
      ...shiftedPart(part, { offsetSeconds: -excerpt.startSeconds, durationSeconds: lengthOf(excerpt) }),
      trackId: excerpt.key,
    };
  });

  return withNewOriginals(scope, troupeId, async (originals) => {
    const songs = new Map<string, Original>();
    const grids = new Map<string, StoredGrid | null>();
    for (const [index, { track, key, ...range }] of excerpts.entries()) {
      grids.set(key, await excerptGrid(scope.db, track, range));
      const content = createReadStream(scope.files.pathOf(await ensureExcerpt(scope, track, range)));
      songs.set(
        key,
        await originals.store({
          fileName: excerpts.length > 1 ? `${title} ${index + 1}.m4a` : `${title}.m4a`,
          content,
        }),
      );
    }
    const videos: VideoPlan[] = [];
    for (const video of published) {
      const { title, partIds, trackId, offsetSeconds } = presentPublishedVideo(video, link);
      const path = scope.files.pathOf(await ensureCut(scope, video.row, video.cut));
      const original = await originals.storeVideo({ fileName: `${title}.mp4`, content: createReadStream(path) });
      const home = parts.find((part) => partIds.includes(part.id) && part.trackId.startsWith(trackId ?? ''));
      const fromSeconds = excerpts.find(({ key }) => key === home?.trackId)?.startSeconds ?? 0;
      const offset = offsetSeconds === null ? null : roundToMillisecond(offsetSeconds - fromSeconds);
      videos.push({
        ...{
          original: { ...original, title },
          attachedPartIds: partIds,
          detachedPartIds: [],
          comments: [],
          isMirrored: false,
        },
        trackId: home?.trackId ?? null,
        place: { offsetSeconds: offset, heardOffsetSeconds: offset },
      });
    }
    const contents = { title, subtitle, moveTypes, parts, playerSettings: null };
    return buildRoutine(scope, originals, { troupeId, folderId: destination.folderId, contents, songs, grids, videos });
  });
}

function shiftedPart(
  part: SharedRoutine['parts'][number],
  shift: Shift,
): Omit<RoutineArchive['parts'][number], 'trackId'> {
  const shifted = (seconds: number | null) => (seconds === null ? null : shiftSeconds(seconds, shift));
  return {
    ...NOTHING_PERSONAL,
    ...shiftRange(part, shift),
    ...{ id: part.id, title: part.title, color: part.color },
    moves: part.moves.map(({ title, notes, typeId, atSeconds }) => ({
      title,
      notes,
      typeId,
      atSeconds: shifted(atSeconds),
      dancers: [],
    })),
    markers: part.markers.map(({ title, startSeconds, endSeconds }) => ({
      title,
      startSeconds: shiftSeconds(startSeconds, shift),
      endSeconds: shifted(endSeconds),
    })),
  };
}
