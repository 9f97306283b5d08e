import type { Routine, Track } from '@runthrough/shared/api';
import { useCallback, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { cachedRoutine } from '../routines/routine-query.ts';
import { useStore } from '../ui/use-store.ts';
import { cueSong, followChanges, seekTo, stopAudition } from './audition.ts';
import { Clipper } from './clipper.ts';

/** A dragged handle moves many times a second. A preview follows once it has come to rest. */
const SETTLE_MS = 120;

/** Ties a `Clipper` to the routine's data and to the player, for as long as the page is open. */
export function useClipper(routine: Routine, track: Track, durationSeconds: number, openedPartId: string | null) {
  const partsOf = ({ parts }: Routine) => parts.filter((part) => part.trackId === track.id);
  const parts = partsOf(routine);
  const latestTrack = useRef(track);
  useLayoutEffect(() => {
    latestTrack.current = track;
  });

  const [clipper] = useState(() => {
    const song = {
      routineId: routine.id,
      trackId: track.id,
      durationSeconds,
      parts: () => partsOf(cachedRoutine(routine.id) ?? routine),
    };
    return new Clipper(
      song,
      parts.find(({ id }) => id === openedPartId),
    );
  });
  const selection = useStore(clipper, (state) => state.selection);

  useEffect(() => {
    cueSong(latestTrack.current, clipper.state.selection.startSeconds);
    return stopAudition;
  }, [clipper]);

  useEffect(() => {
    const timer = setTimeout(followChanges, SETTLE_MS, track, selection);
    return () => clearTimeout(timer);
  }, [track, selection]);

  const seek = useCallback(
    (seconds: number) => seekTo(latestTrack.current, clipper.state.selection, seconds),
    [clipper],
  );
  return { clipper, parts, seek };
}
