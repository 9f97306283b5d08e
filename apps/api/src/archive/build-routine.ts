import { randomUUID } from 'node:crypto';
import type { PartRow, Transaction } from '@runthrough/server';
import { queueTrackStep } from '@runthrough/server';
import { searchTextOf } from '@runthrough/shared';
import type { Routine, RoutineArchive } from '@runthrough/shared/api';
import { assertFolderIsIn } from '../folders/destination.ts';
import { type StoredGrid, storeGrid } from '../grids/stored-grid.ts';
import { matchMoveTypes } from '../move-types/move-types.ts';
import { moveSearchText } from '../moves/moves.ts';
import type { NewOriginals, Original } from '../originals/new-originals.ts';
import { readRoutine } from '../routines/routines.ts';
import type { Scope } from '../scope.ts';
import { createRecordingRows, type RecordingPlan } from './archived-recordings.ts';
import { createVideoRows, type VideoPlan } from './archived-videos.ts';
import { createPersonalRows } from './personal-rows.ts';
import { reuseClip } from './reuse-clip.ts';

interface Plan {
  troupeId: string;
  folderId?: string | null;
  contents: Omit<RoutineArchive, 'format' | 'version' | 'tracks' | 'videos' | 'recordings'>;
  /** In order, under the ids by which `contents` knows them. */
  songs: Map<string, Original>;
  /** Under the same ids. A song that has none is listened to. */
  grids?: Map<string, StoredGrid | null>;
  videos?: VideoPlan[];
  recordings?: RecordingPlan[];
  /** For a copy: the rows that the parts of `contents` were made from, in the same order. */
  sourceParts?: (PartRow | undefined)[];
}

/** The fields of a part that are about people, for one that has none. */
export const NOTHING_PERSONAL = {
  dancers: [],
  comments: [],
  privateNotes: '',
  readiness: null,
  practice: null,
  playerSettings: null,
  loops: [],
};

export const gridsIn = ({ tracks }: RoutineArchive) => new Map(tracks.map(({ id, grid }) => [id, grid]));

/** Makes a whole routine in one transaction: an import, a duplicate or the sample. */
export async function buildRoutine(scope: Scope, originals: NewOriginals, plan: Plan): Promise<Routine> {
  const routineId = await originals.commit((tx) => createRows(tx, scope.user.id, plan));
  // A song that is still to be converted queues its parts and its counts itself.
  const cuttable = await scope.db.part.findMany({ where: { routineId, track: { status: 'ready' } } });
  for (const part of cuttable) {
    const isCut = await reuseClip(scope, part, plan.sourceParts?.[part.position]);
    if (!isCut) await scope.queue.add('part-audio', { partId: part.id });
  }
  const uncounted = await scope.db.track.findMany({ where: { routineId, status: 'ready', gridStatus: 'processing' } });
  for (const track of uncounted) await queueTrackStep(scope.queue, 'track-grid', track.id);
  return readRoutine(scope, routineId);
}

async function createRows(
  tx: Transaction,
  userId: string,
  { troupeId, folderId, contents, songs, grids, videos = [], recordings = [] }: Plan,
) {
  const { title, subtitle } = contents;
  await assertFolderIsIn(tx, troupeId, folderId);
  const { id: routineId } = await tx.routine.create({
    data: { troupeId, folderId, title, subtitle, searchText: searchTextOf(title, subtitle) },
  });
  // Songs are listed by when they were made.
  const firstMs = Date.now() - songs.size;
  await tx.track.createMany({
    data: [...songs.values()].map((song, index) => ({ ...song, routineId, createdAt: new Date(firstMs + index) })),
  });
  for (const [key, { id }] of songs) {
    const grid = grids?.get(key);
    if (grid) await storeGrid(tx, id, grid);
  }

  const typeIds = await matchMoveTypes(tx, troupeId, contents.moveTypes);
  const parts = contents.parts.map((part) => ({
    ...part,
    archivedId: part.id,
    id: randomUUID(),
    moves: part.moves.map((move) => ({ ...move, id: randomUUID() })),
  }));
  await tx.part.createMany({
    data: parts.map(({ id, trackId, title, color, startSeconds, endSeconds }, position) => ({
      ...{ id, routineId, title, color, startSeconds, endSeconds, position },
      trackId: songs.get(trackId)?.id ?? trackId,
      searchText: searchTextOf(title),
    })),
  });
  await tx.move.createMany({
    data: parts.flatMap(({ id: partId, moves }) =>
      moves.map(({ dancers, ...move }, position) => ({
        ...move,
        partId,
        position,
        typeId: move.typeId && typeIds.get(move.typeId),
        searchText: moveSearchText(move),
      })),
    ),
  });
  await tx.marker.createMany({
    data: parts.flatMap(({ id: partId, markers }) => markers.map((marker) => ({ ...marker, partId }))),
  });
  await createPersonalRows(tx, { userId, troupeId, routineId }, parts, contents.playerSettings);
  const newIds = new Map([
    ...[...songs].map(([key, { id }]) => [key, id] as const),
    ...parts.map(({ archivedId, id }) => [archivedId, id] as const),
  ]);
  await createVideoRows(tx, { userId, troupeId, routineId, newIds }, videos);
  await createRecordingRows(tx, { userId, troupeId, routineId }, parts, recordings);
  return routineId;
}
