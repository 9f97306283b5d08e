import { purgeTrash } from '@runthrough/server';
import { TRASH_DAYS } from '@runthrough/shared';
import type { Page, PageQuery, TrashItem } from '@runthrough/shared/api';
import { authorize } from '../access/access.ts';
import { visibleRecordings } from '../access/recording-access.ts';
import { pageByCount } from '../http/paging.ts';
import type { Scope } from '../scope.ts';

const DAY_MS = 86_400_000;

/** Latest first. What lies inside another deleted thing is not listed, since it comes back with that. */
export async function listTrash(scope: Scope, troupeId: string, query: PageQuery): Promise<Page<TrashItem>> {
  await authorize(scope, troupeId, 'edit', 'trash');
  const { db } = scope;
  const trashed = { deletedAt: { not: null } };
  const routine = { troupeId, deletedAt: null };
  const part = { routine, deletedAt: null };
  const title = { select: { title: true } };
  const withRoutine = { routine: title };
  const withPart = { part: { select: { title: true, routine: title } } };

  return pageByCount(query, async (take) => {
    const first = { take, orderBy: [{ deletedAt: 'desc' as const }, { id: 'desc' as const }] };
    const [folders, routines, tracks, parts, moves, markers, videos, recordings, types] = await Promise.all([
      db.folder.findMany({ ...first, where: { ...trashed, troupeId, trashedWithId: null } }),
      db.routine.findMany({ ...first, where: { ...trashed, troupeId, trashedWithId: null } }),
      db.track.findMany({ ...first, where: { ...trashed, routine }, include: withRoutine }),
      db.part.findMany({ ...first, where: { ...trashed, routine }, include: withRoutine }),
      db.move.findMany({ ...first, where: { ...trashed, part }, include: withPart }),
      db.marker.findMany({ ...first, where: { ...trashed, part }, include: withPart }),
      db.video.findMany({ ...first, where: { ...trashed, routine, dancerId: null }, include: withRoutine }),
      db.recording.findMany({
        ...first,
        where: { ...trashed, troupeId, OR: [{ routineId: null }, { routine }], ...visibleRecordings(scope) },
        include: withRoutine,
      }),
      db.moveType.findMany({ ...first, where: { ...trashed, troupeId } }),
    ]);
    return [
      ...folders.map((row) => itemOf('folder', row)),
      ...routines.map((row) => itemOf('routine', row)),
      ...tracks.map((row) => itemOf('track', row, row.routine)),
      ...parts.map((row) => itemOf('part', row, row.routine)),
      ...moves.map((row) => itemOf('move', row, row.part.routine, row.part)),
      ...markers.map((row) => itemOf('marker', row, row.part.routine, row.part)),
      ...videos.map((row) => itemOf('video', row, row.routine)),
      ...recordings.map((row) => itemOf('recording', row, ...(row.routine ? [row.routine] : []))),
      ...types.map((row) => itemOf('move-type', { ...row, title: row.name })),
    ].sort((a, b) => Date.parse(b.deletedAt) - Date.parse(a.deletedAt));
  });
}

export async function emptyTrash(scope: Scope, troupeId: string): Promise<void> {
  await authorize(scope, troupeId, 'edit', 'trash');
  await purgeTrash(scope, { troupeId, deletedBefore: new Date() });
}

function itemOf(
  kind: TrashItem['kind'],
  { id, title, deletedAt }: { id: string; title: string; deletedAt: Date | null },
  ...within: { title: string }[]
): TrashItem {
  const deletedMs = Number(deletedAt);
  return {
    kind,
    id,
    title,
    within: within.map((holder) => holder.title),
    deletedAt: new Date(deletedMs).toISOString(),
    expiresAt: new Date(deletedMs + TRASH_DAYS * DAY_MS).toISOString(),
    restoreUrl: `/api/v1/${kind}s/${id}/restore`,
  };
}
