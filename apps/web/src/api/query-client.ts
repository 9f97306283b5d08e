import { QueryCache, QueryClient } from '@tanstack/react-query';
import { noteAccount } from '../offline/kept-account.ts';
import { ApiError, isPassingTrouble } from './request.ts';

export const ME_KEY = ['me'];

export const queryClient: QueryClient = new QueryClient({
  queryCache: new QueryCache({
    onError(error, { queryKey: [scope] }) {
      if (error instanceof ApiError && error.code === 'not-signed-in') {
        queryClient.setQueryData(ME_KEY, null);
        noteAccount(null);
      }
      // They may have been removed from the troupe, or given another role.
      const isShutOut = error instanceof ApiError && [403, 404].includes(error.status) && scope !== ME_KEY[0];
      if (isShutOut) queryClient.invalidateQueries({ queryKey: ME_KEY });
    },
  }),
  defaultOptions: {
    // A phone on a studio's Wi-Fi can reach the server while the browser believes that it is offline.
    queries: { networkMode: 'always', retry: (failures, error) => failures < 2 && isPassingTrouble(error) },
    mutations: { networkMode: 'always' },
  },
});
