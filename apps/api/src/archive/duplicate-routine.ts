import { copyTitle } from '@runthrough/shared';
import type { Routine } from '@runthrough/shared/api';
import { routineFor } from '../access/access.ts';
import { type Original, withNewOriginals } from '../originals/new-originals.ts';
import type { Scope } from '../scope.ts';
import type { RecordingPlan } from './archived-recordings.ts';
import type { VideoPlan } from './archived-videos.ts';
import { buildRoutine, gridsIn } from './build-routine.ts';
import { describeRoutine } from './describe-routine.ts';

/** It goes through the archive's form, so it holds what an export does, but starts with no comments and no progress. */
export async function duplicateRoutine(scope: Scope, id: string): Promise<Routine> {
  const { troupeId, folderId } = await routineFor(scope, id, 'edit');
  const described = await describeRoutine(scope, id);
  const contents = {
    ...described.archive,
    title: copyTitle(described.archive.title),
    parts: described.archive.parts.map((part) => ({ ...part, comments: [], readiness: null, practice: null })),
  };
  const rows = await scope.db.part.findMany({ where: { routineId: id } });
  const sourceParts = contents.parts.map((part) =>
    rows.find((row) => row.id === part.id && row.trackId === part.trackId),
  );
  return withNewOriginals(scope, troupeId, async (originals) => {
    const songs = new Map<string, Original>();
    for (const song of described.songs) songs.set(song.id, await originals.copy(song));
    const videos: VideoPlan[] = [];
    for (const { row, archived } of described.videos)
      videos.push({ ...archived, comments: [], original: await originals.copyVideo(row) });
    const recordings: RecordingPlan[] = [];
    for (const { row, archived } of described.recordings)
      recordings.push({ ...archived, original: await originals.copyRecording(row) });
    return buildRoutine(scope, originals, {
      troupeId,
      folderId,
      contents,
      songs,
      videos,
      recordings,
      sourceParts,
      grids: gridsIn(contents),
    });
  });
}
