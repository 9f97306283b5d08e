import type { NewShare, Share } from '@runthrough/shared/api';
import { queryOptions } from '@tanstack/react-query';
import { getItems } from '../api/paged-query.ts';
import { queryClient } from '../api/query-client.ts';
import { api } from '../api/request.ts';

export function sharesQuery(routineId: string) {
  return queryOptions({
    queryKey: ['shares', routineId],
    queryFn: () => getItems<Share>(`/routines/${routineId}/shares`),
  });
}

export async function createShare(routineId: string, fields: NewShare): Promise<Share> {
  const share = await api.post<Share>(`/routines/${routineId}/shares`, fields);
  await queryClient.invalidateQueries(sharesQuery(routineId));
  return share;
}

export async function revokeShare({ id, routineId }: Share): Promise<void> {
  await api.delete(`/shares/${id}`);
  await queryClient.invalidateQueries(sharesQuery(routineId));
}
