import type { Prisma } from '@runthrough/server';
import { notFound } from '../http/refusal.ts';
import type { Scope } from '../scope.ts';
import { authorize } from './access.ts';

const live = { deletedAt: null };

export const WITH_MOVE = { move: { select: { partId: true, atSeconds: true } } } as const;

/** A private one is its owner's alone. One that belongs to something in the trash is hidden with it. */
export function visibleRecordings({ user }: Scope): Prisma.RecordingWhereInput {
  return {
    AND: [
      { OR: [{ ownerId: null }, { ownerId: user.id }] },
      { OR: [{ partId: null }, { part: live }] },
      { OR: [{ moveId: null }, { move: { ...live, part: live } }] },
    ],
  };
}

/** Its owner may do anything with a private one. Those that stand alone in the library are for the coaches. */
export async function recordingFor(scope: Scope, id: string, intent: 'view' | 'change' | 'restore') {
  const row = await scope.db.recording.findUnique({
    where: { ...visibleRecordings(scope), id, ...(intent !== 'restore' && live) },
    include: { ...WITH_MOVE, routine: true, folder: true },
  });
  if (!row || row.routine?.deletedAt || (row.folder?.deletedAt && !row.deletedAt)) throw notFound('recording');
  const isMine = row.ownerId !== null;
  const isOpen = row.routine?.isDraft === false && (isMine || !row.deletedAt);
  const action = isMine || intent === 'view' ? 'view' : 'edit';
  return { ...row, role: await authorize(scope, row.troupeId, action, 'recording', isOpen ? 'view' : 'edit') };
}
