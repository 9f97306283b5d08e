import type { Routine } from '@runthrough/shared/api';
import { useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { ApiError } from '../api/request.ts';
import { isVisiting } from '../publishing/visitors/link-id.ts';
import { followRoutine } from './routine-events.ts';
import { routineQuery } from './routine-query.ts';

/** A visitor gets no live events, which would tell of more than was published. */
const VISITOR_REFRESH_MS = 30_000;

/** A routine that stays up to date. It outlasts a lost connection, but not its own deletion. */
export function useRoutine(id: string) {
  const { data, error, refetch } = useQuery({
    ...routineQuery(id),
    refetchInterval: ({ state }) => isVisiting(id) && state.data !== undefined && VISITOR_REFRESH_MS,
    // Asking again would take the password form away from someone who has gone to look the password up.
    refetchOnWindowFocus: ({ state }) => state.data !== undefined,
  });
  const isGone = error instanceof ApiError && ['not-found', 'password-needed'].includes(error.code);
  const routine = isGone ? undefined : data;
  const followedId = isVisiting(id) ? undefined : routine?.id;
  useEffect(() => (followedId ? followRoutine(followedId) : undefined), [followedId]);
  return { routine, error, isGone, refetch };
}

/** A piece of a routine that the page around has loaded. It renders again only when that piece changes. */
export function useCachedRoutine<Piece>(id: string, select: (routine: Routine) => Piece): Piece | undefined {
  return useQuery({ ...routineQuery(id), enabled: false, select }).data;
}
