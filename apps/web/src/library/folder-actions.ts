import type { Folder, FolderChanges, NewFolder } from '@runthrough/shared/api';
import { queryClient } from '../api/query-client.ts';
import { api } from '../api/request.ts';
import { offerUndo } from '../ui/toasts.tsx';
import { refreshLibrary } from './library-queries.ts';

export const createFolder = (troupeId: string, fields: NewFolder) =>
  api.post(`/troupes/${troupeId}/folders`, fields).then(refreshLibrary);

export const changeFolder = ({ id }: Folder, changes: FolderChanges) =>
  api.patch(`/folders/${id}`, changes).then(refreshLibrary);

export async function deleteFolder({ id, title }: Folder): Promise<void> {
  await api.delete(`/folders/${id}`).then(refreshAfterTrashing);
  offerUndo(`Deleted “${title}” and what was in it.`, () =>
    api.post(`/folders/${id}/restore`).then(refreshAfterTrashing),
  );
}

/** Any routine may have gone to the trash, or have had something come back. */
export async function refreshAfterTrashing(): Promise<void> {
  queryClient.removeQueries({ queryKey: ['routine'], type: 'inactive' });
  await refreshLibrary();
}
