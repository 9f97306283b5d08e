import { QueryCache, QueryClient } from '@tanstack/react-query';
import { ApiError, isPassingTrouble } from './request.ts';

export const ME_KEY = ['me'];

export const queryClient: QueryClient = new QueryClient({
  queryCache: new QueryCache({
    onError(error) {
      if (error instanceof ApiError && error.code === 'not-signed-in') queryClient.setQueryData(ME_KEY, null);
    },
  }),
  defaultOptions: {
    // A phone on a studio's Wi-Fi can reach the server while the browser believes that it is offline.
    queries: { networkMode: 'always', retry: (failures, error) => failures < 2 && isPassingTrouble(error) },
    mutations: { networkMode: 'always' },
  },
});
