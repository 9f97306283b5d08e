import type { Me } from '@runthrough/shared/api';
import { createContext, use, useSyncExternalStore } from 'react';
import { ME_KEY, queryClient } from '../api/query-client.ts';

// Other queries come and go while React renders, when it must not be told of anything.
const subscribe = (onChange: () => void) =>
  queryClient
    .getQueryCache()
    .subscribe(({ type, query }) => type === 'updated' && query.queryKey[0] === ME_KEY[0] && onChange());
const read = () => queryClient.getQueryData<Me | null>(ME_KEY);

/** Who is signed in, without asking. It is null for nobody, and undefined on a visitor's page. */
export function useKnownMe(): Me | null | undefined {
  return useSyncExternalStore(subscribe, read, () => undefined);
}

/** Provided by `SignedIn`. */
export const MeContext = createContext<Me | null>(null);

export function useSignedInMe(): Me {
  const me = use(MeContext);
  if (!me) throw new Error('This belongs inside <SignedIn>');
  return me;
}
