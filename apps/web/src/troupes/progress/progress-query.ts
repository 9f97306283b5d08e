import type { MemberProgress } from '@runthrough/shared/api';
import { queryOptions } from '@tanstack/react-query';
import { getItems } from '../../api/paged-query.ts';
import { routineQuery } from '../../routines/routine-query.ts';

export function progressQuery(routineId: string) {
  return queryOptions({
    queryKey: [...routineQuery(routineId).queryKey, 'progress'],
    queryFn: () => getItems<MemberProgress>(`/routines/${routineId}/progress`),
  });
}
