import type { Page, RoutineSummary } from '@runthrough/shared/api';
import { infiniteQueryOptions } from '@tanstack/react-query';
import { api } from '../api/request.ts';

export const libraryQuery = infiniteQueryOptions({
  queryKey: ['library'],
  queryFn: ({ pageParam: cursor }) =>
    api.get<Page<RoutineSummary>>(cursor ? `/routines?cursor=${cursor}` : '/routines'),
  initialPageParam: '',
  getNextPageParam: (page) => page.nextCursor,
});
