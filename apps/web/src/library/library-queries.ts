import { FolderTree } from '@runthrough/shared';
import type { Folder, RecentRoutine, Recording, RoutineSummary, SearchHit, TrashItem } from '@runthrough/shared/api';
import { queryOptions, useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { getItems, pagedQuery } from '../api/paged-query.ts';
import { queryClient } from '../api/query-client.ts';

const LIBRARY = 'library';
const byName = new Intl.Collator(undefined, { numeric: true });

export const routinesQuery = (troupeId: string, folderId: string | null) =>
  pagedQuery<RoutineSummary>(LIBRARY, '/routines', { troupeId, folderId: folderId ?? 'none' });

export const recordingsQuery = (troupeId: string, folderId: string | null) =>
  pagedQuery<Recording>(LIBRARY, `/troupes/${troupeId}/recordings`, folderId ? { folderId } : {});

export const searchQuery = (text: string) => pagedQuery<SearchHit>(LIBRARY, '/search', { text });

export const trashQuery = (troupeId: string) => pagedQuery<TrashItem>(LIBRARY, `/troupes/${troupeId}/trash`);

export const recentQuery = queryOptions({
  queryKey: [LIBRARY, 'recent'],
  queryFn: () => getItems<RecentRoutine>('/me/recent'),
});

export function useFolders(troupeId: string) {
  const query = useQuery({
    queryKey: [LIBRARY, 'folders', troupeId],
    queryFn: () => getItems<Folder>(`/troupes/${troupeId}/folders`),
  });
  const { data } = query;
  const tree = useMemo(() => new FolderTree(data?.toSorted((a, b) => byName.compare(a.title, b.title)) ?? []), [data]);
  return { query, tree };
}

/** What is on screen is read again. The rest is dropped, so that it cannot show as it was. */
export function refreshLibrary(): Promise<void> {
  queryClient.removeQueries({ queryKey: [LIBRARY], type: 'inactive' });
  return queryClient.invalidateQueries({ queryKey: [LIBRARY] });
}
