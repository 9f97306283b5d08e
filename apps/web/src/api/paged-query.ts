import type { Page } from '@runthrough/shared/api';
import { infiniteQueryOptions } from '@tanstack/react-query';
import { api } from './request.ts';

/** A list that comes in pages. Its data is all the items so far. */
export function pagedQuery<Item>(scope: string, path: string, query: Record<string, string> = {}) {
  return infiniteQueryOptions({
    queryKey: [scope, path, query],
    queryFn: ({ pageParam: cursor }) =>
      api.get<Page<Item>>(`${path}?${new URLSearchParams({ ...query, ...(cursor && { cursor }) })}`),
    initialPageParam: '',
    getNextPageParam: (page) => page.nextCursor,
    select: ({ pages }) => pages.flatMap((page) => page.items),
  });
}

export async function getItems<Item>(path: string): Promise<Item[]> {
  return (await api.get<{ items: Item[] }>(path)).items;
}
