import type { ServerInfo } from '@runthrough/shared/api';
import { queryOptions } from '@tanstack/react-query';
import { api } from './request.ts';

export const serverInfoQuery = queryOptions({
  queryKey: ['server'],
  queryFn: () => api.get<ServerInfo>('/server'),
  staleTime: 60_000,
});
