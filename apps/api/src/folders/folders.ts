import type { Config, Prisma, Transaction } from '@runthrough/server';
import { FolderTree } from '@runthrough/shared';
import type { Folder, FolderChanges, NewFolder } from '@runthrough/shared/api';
import { authorize, folderFor, visibleRoutines, whereIMay } from '../access/access.ts';
import { may } from '../access/policy.ts';
import { freshChanges } from '../http/fresh-changes.ts';
import { notFound, Refusal } from '../http/refusal.ts';
import type { Scope } from '../scope.ts';
import { editTroupe } from '../troupes/edit-troupe.ts';

type Tree = FolderTree<{ id: string; parentId: string | null; title: string }>;

export async function listFolders(scope: Scope, troupeId: string): Promise<Folder[]> {
  const role = await authorize(scope, troupeId, 'view', 'troupe');
  const folders = await readFolders(scope, { troupeId, deletedAt: null });
  if (may(role, 'edit')) return folders;
  // The name of a folder of drafts may give a surprise away.
  const tree = new FolderTree(folders);
  const leadSomewhere = new Set(folders.flatMap((folder) => (folder.routineCount > 0 ? tree.pathTo(folder.id) : [])));
  return folders.filter((folder) => leadSomewhere.has(folder));
}

export async function createFolder(scope: Scope, troupeId: string, { title, parentId = null }: NewFolder) {
  await authorize(scope, troupeId, 'edit', 'troupe');
  const { id } = await editTroupe(scope, troupeId, async (tx) => {
    assertFitsIn(await liveTree(tx, troupeId), parentId, 1, scope.config);
    return tx.folder.create({ data: { troupeId, title, parentId } });
  });
  return readFolder(scope, id);
}

export async function changeFolder(scope: Scope, id: string, changes: FolderChanges): Promise<Folder> {
  const { troupeId } = await folderFor(scope, id, 'edit');
  await editTroupe(scope, troupeId, async (tx) => {
    const tree = await liveTree(tx, troupeId);
    const folder = tree.get(id);
    if (!folder) throw notFound('folder');
    const data = freshChanges(folder, changes);
    if (data.parentId) {
      if (tree.pathTo(data.parentId).includes(folder))
        throw new Refusal('invalid', 'A folder cannot go inside itself.');
      assertFitsIn(tree, data.parentId, tree.heightOf(id), scope.config);
    }
    await tx.folder.update({ where: { id }, data });
  });
  return readFolder(scope, id);
}

export async function trashFolder(scope: Scope, id: string): Promise<void> {
  const { troupeId } = await folderFor(scope, id, 'edit');
  await editTroupe(scope, troupeId, async (tx) => {
    const insideIds = (await liveTree(tx, troupeId)).descendantsOf(id).map((folder) => folder.id);
    const deletedAt = new Date();
    const data = { deletedAt, trashedWithId: id };
    await tx.routine.updateMany({ where: { folderId: { in: [id, ...insideIds] }, deletedAt: null }, data });
    await tx.folder.updateMany({ where: { id: { in: insideIds } }, data });
    await tx.folder.updateMany({ where: { id, deletedAt: null }, data: { deletedAt } });
  });
  await scope.events.publish(troupeId);
}

/** It comes back at the top of the library if the folder that it was in is gone, or now lies too deep. */
export async function restoreFolder(scope: Scope, id: string): Promise<Folder> {
  const { troupeId } = await folderFor(scope, id, 'restore');
  await editTroupe(scope, troupeId, async (tx) => {
    const { parentId, trashedWithId } = await tx.folder.findUniqueOrThrow({ where: { id } });
    if (trashedWithId) throw new Refusal('in-use', 'This folder was deleted with the one around it. Restore that one.');
    const data = { deletedAt: null, trashedWithId: null };
    await tx.folder.updateMany({ where: { OR: [{ id }, { trashedWithId: id }] }, data });
    await tx.routine.updateMany({ where: { trashedWithId: id }, data });

    const tree = await liveTree(tx, troupeId);
    const depth = tree.pathTo(parentId).length;
    if (depth === 0 || depth + tree.heightOf(id) > scope.config.limits.folderDepth) {
      await tx.folder.update({ where: { id }, data: { parentId: null } });
    }
  });
  return readFolder(scope, id);
}

async function liveTree(tx: Transaction, troupeId: string): Promise<Tree> {
  return new FolderTree(await tx.folder.findMany({ where: { troupeId, deletedAt: null } }));
}

function assertFitsIn(tree: Tree, parentId: string | null, height: number, { limits }: Config): void {
  if (parentId && !tree.get(parentId)) throw notFound('folder');
  if (tree.pathTo(parentId).length + height <= limits.folderDepth) return;
  throw new Refusal('limit-reached', `Folders can go at most ${limits.folderDepth} deep (MAX_FOLDER_DEPTH).`);
}

async function readFolder(scope: Scope, id: string): Promise<Folder> {
  const [folder] = await readFolders(scope, { id });
  if (!folder) throw notFound('folder');
  return folder;
}

async function readFolders(scope: Scope, where: Prisma.FolderWhereInput): Promise<Folder[]> {
  const rows = await scope.db.folder.findMany({
    where,
    orderBy: { id: 'asc' },
    include: {
      _count: {
        select: {
          routines: { where: visibleRoutines(scope) },
          recordings: { where: { deletedAt: null, troupe: whereIMay(scope, 'edit') } },
        },
      },
    },
  });
  return rows.map(({ id, troupeId, parentId, title, _count }) => ({
    id,
    troupeId,
    parentId,
    title,
    routineCount: _count.routines,
    recordingCount: _count.recordings,
  }));
}
