import { randomUUID } from 'node:crypto';
import type { Transaction } from '@runthrough/server';
import { searchTextOf } from '@runthrough/shared';
import type { PlayerSettings, Routine, RoutineArchive } from '@runthrough/shared/api';
import { assertFolderIsIn } from '../folders/destination.ts';
import { insertMoveType, moveTypesOf } from '../move-types/move-types.ts';
import { moveSearchText } from '../moves/moves.ts';
import { readRoutine } from '../routines/routines.ts';
import type { Scope } from '../scope.ts';
import type { NewOriginals, Original } from '../tracks/store-original.ts';

interface Plan {
  troupeId: string;
  folderId?: string | null;
  contents: Omit<RoutineArchive, 'format' | 'version' | 'tracks'>;
  /** In order, under the ids by which `contents` knows them. */
  songs: Map<string, Original>;
}

/** Makes a whole routine in one transaction: an import, a duplicate or the sample. */
export async function buildRoutine(scope: Scope, originals: NewOriginals, plan: Plan): Promise<Routine> {
  const routineId = await originals.commit((tx) => createRows(tx, scope.user.id, plan));
  // A song that is still to be converted queues its parts itself.
  const cuttable = await scope.db.part.findMany({ where: { routineId, track: { status: 'ready' } } });
  for (const part of cuttable) await scope.queue.add('part-audio', { partId: part.id });
  return readRoutine(scope, routineId);
}

async function createRows(tx: Transaction, userId: string, { troupeId, folderId, contents, songs }: Plan) {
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

  const typeIds = await matchMoveTypes(tx, troupeId, contents.moveTypes);
  const parts = contents.parts.map((part) => ({ ...part, archivedId: part.id, id: randomUUID() }));
  await tx.part.createMany({
    data: parts.map(({ id, trackId, title, color, startSeconds, endSeconds }, position) => ({
      ...{ id, routineId, title, color, startSeconds, endSeconds, position },
      trackId: songs.get(trackId)?.id ?? trackId,
      searchText: searchTextOf(title),
    })),
  });
  await tx.move.createMany({
    data: parts.flatMap(({ id: partId, moves }) =>
      moves.map((move, position) => ({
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

  const renamed = (settings: PlayerSettings) => ({
    ...settings,
    throughPartId: parts.find((part) => part.archivedId === settings.throughPartId)?.id ?? null,
  });
  await tx.savedLoop.createMany({
    data: parts.flatMap(({ id: partId, loops }) => loops.map((loop) => ({ ...loop, partId, userId }))),
  });
  await tx.partSettings.createMany({
    data: parts.flatMap(({ id: partId, playerSettings }) =>
      playerSettings ? [{ userId, partId, player: renamed(playerSettings) }] : [],
    ),
  });
  if (contents.playerSettings) {
    await tx.routineSettings.create({ data: { userId, routineId, player: renamed(contents.playerSettings) } });
  }
  return routineId;
}

/** The troupe's type for each of these: one that is the same in every way, or else a new one. */
async function matchMoveTypes(tx: Transaction, troupeId: string, types: RoutineArchive['moveTypes']) {
  const existing = await moveTypesOf(tx, troupeId);
  const ids = new Map<string, string>();
  for (const type of types) {
    const twin = existing.find(
      ({ name, abbreviation, color }) =>
        name === type.name && abbreviation === type.abbreviation && color === type.color,
    );
    ids.set(type.id, (twin ?? (await insertMoveType(tx, troupeId, type))).id);
  }
  return ids;
}
