import type { Transaction } from '@runthrough/server';
import type { Destination } from '@runthrough/shared/api';
import { authorize, folderFor } from '../access/access.ts';
import { personalTroupeId } from '../accounts/personal-troupe.ts';
import { notFound } from '../http/refusal.ts';
import type { Scope } from '../scope.ts';

/** The troupe that a new routine goes to, if this person may put one there. */
export async function troupeOfDestination(scope: Scope, { troupeId, folderId }: Destination): Promise<string> {
  const folder = folderId ? await folderFor(scope, folderId, 'edit') : undefined;
  const id = troupeId ?? folder?.troupeId ?? (await personalTroupeId(scope.db, scope.user));
  await authorize(scope, id, 'edit', 'troupe');
  return id;
}

/** The caller holds the troupe's lock, so the folder cannot be deleted before the routine is in it. */
export async function assertFolderIsIn(tx: Transaction, troupeId: string, folderId?: string | null): Promise<void> {
  if (folderId && !(await tx.folder.findUnique({ where: { id: folderId, troupeId, deletedAt: null } }))) {
    throw notFound('folder');
  }
}
