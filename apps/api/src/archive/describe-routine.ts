import { fileKeys, type TrackRow } from '@runthrough/server';
import type { Comment, PartProgress } from '@runthrough/shared/api';
import { ARCHIVE_FORMAT, ARCHIVE_VERSION, type Routine, type RoutineArchive } from '@runthrough/shared/api';
import { commentsIn, readComments } from '../comments/comments.ts';
import { type StoredGrid, storedGrid } from '../grids/stored-grid.ts';
import { Refusal } from '../http/refusal.ts';
import { readRoutine } from '../routines/routines.ts';
import type { Scope } from '../scope.ts';
import { archivedFileOf } from './archived-file.ts';
import { describeRecordings } from './archived-recordings.ts';
import { describeVideos } from './archived-videos.ts';

/** A routine as it is exported or duplicated, with the rows of its songs, videos and recordings in the archive's order. */
export async function describeRoutine(scope: Scope, id: string, { hasVideos = true } = {}) {
  const routine = await readRoutine(scope, id);
  const usedIds = routine.parts.map((part) => part.trackId);
  const songs = await scope.db.track.findMany({
    // An upload that turned out to hold no sound is no part of the routine.
    where: { OR: [{ routineId: id, deletedAt: null, hasOriginal: true }, { id: { in: usedIds } }] },
    orderBy: { createdAt: 'asc' },
  });
  for (const song of songs) {
    if (await scope.files.has(fileKeys.original(song.id))) continue;
    throw new Refusal('not-ready', `The file of “${song.title}” is no longer on the server. Replace that song first.`);
  }
  const counted = [];
  for (const song of songs) counted.push({ ...song, grid: await storedGrid(scope.db, song.id) });
  const videos = hasVideos ? await describeVideos(scope, routine) : [];
  const recordings = await describeRecordings(scope, routine);
  const archive: RoutineArchive = {
    ...archiveOf(routine, counted, await readComments(scope.db, commentsIn(routine))),
    videos: videos.map(({ archived }) => archived),
    recordings: recordings.map(({ archived }) => archived),
  };
  return { archive, songs, videos, recordings };
}

function archiveOf(
  { title, subtitle, parts, player, ...routine }: Routine,
  songs: (TrackRow & { grid: StoredGrid })[],
  comments: Comment[],
): Omit<RoutineArchive, 'videos' | 'recordings'> {
  const dancersOf = (id: string) =>
    routine.assignments
      .filter(({ partId, moveId }) => (moveId ?? partId) === id)
      .map(({ userId, name }) => ({ userId, name }));
  const usedTypeIds = new Set(parts.flatMap((part) => part.moves.map((move) => move.typeId)));
  const moveTypes = routine.moveTypes.filter(({ id }) => usedTypeIds.has(id)).map(({ troupeId, ...type }) => type);
  return {
    format: ARCHIVE_FORMAT,
    version: ARCHIVE_VERSION,
    title,
    subtitle,
    moveTypes,
    tracks: songs.map((song, index) => ({ ...archivedFileOf(song, 'songs', index), grid: song.grid })),
    parts: parts.map(({ id, trackId, title, color, startSeconds, endSeconds, moves, markers }) => ({
      id,
      trackId,
      title,
      color,
      startSeconds,
      endSeconds,
      moves: moves.map(({ id, title, notes, typeId, atSeconds }) => ({
        title,
        notes,
        // The type may have been deleted between the reading of the moves and of the types.
        typeId: moveTypes.find((type) => type.id === typeId)?.id ?? null,
        atSeconds,
        dancers: dancersOf(id),
      })),
      markers: markers.map(({ title, startSeconds, endSeconds }) => ({ title, startSeconds, endSeconds })),
      dancers: dancersOf(id),
      comments: comments
        .filter(({ partId }) => partId === id)
        .map(({ id, partId, videoId, authorId, ...comment }) => comment),
      privateNotes: routine.privateNotes[id] ?? '',
      ...progressOf(routine.progress.find(({ partId }) => partId === id)),
      playerSettings: player.settings[id] ?? null,
      loops: player.loops
        .filter((loop) => loop.partId === id)
        .map(({ title, startSeconds, endSeconds }) => ({ title, startSeconds, endSeconds })),
    })),
    playerSettings: player.settings[routine.id] ?? null,
  };
}

function progressOf(progress: PartProgress | undefined) {
  if (!progress) return { readiness: null, practice: null };
  const { readiness, passes, seconds, bestSpeedPercent, practisedAt } = progress;
  return { readiness, practice: practisedAt ? { passes, seconds, bestSpeedPercent } : null };
}
