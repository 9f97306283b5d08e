import { useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { ApiError } from '../api/request.ts';
import { followRoutine } from './routine-events.ts';
import { routineQuery } from './routine-query.ts';

/** A routine that stays up to date. It outlasts a lost connection, but not its own deletion. */
export function useRoutine(id: string) {
  const { data, error, refetch } = useQuery(routineQuery(id));
  const isGone = error instanceof ApiError && error.code === 'not-found';
  const routine = isGone ? undefined : data;
  const followedId = routine?.id;
  useEffect(() => (followedId ? followRoutine(followedId) : undefined), [followedId]);
  return { routine, error, isGone, refetch };
}
