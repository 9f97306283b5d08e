import type { Routine, Track } from '@runthrough/shared/api';
import { useCallback, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { useGrid } from '../counts/grid-query.ts';
import { snapperFor } from '../counts/snapping.ts';
import { cachedRoutine } from '../routines/routine-query.ts';
import { useStore } from '../ui/use-store.ts';
import { cueSong, followChanges, hasClick, seekTo, stopAudition } from './audition.ts';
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
      snapper: () => snapperFor(latestTrack.current, { startSeconds: 0, endSeconds: durationSeconds }),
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

  const grid = useGrid(track);
  const clickedGrid = useStore(hasClick) ? grid : undefined;
  // biome-ignore lint/correctness/useExhaustiveDependencies: the audition reads the grid for itself
  useEffect(() => {
    const timer = setTimeout(followChanges, SETTLE_MS, track, selection);
    return () => clearTimeout(timer);
  }, [track, selection, clickedGrid]);

  const seek = useCallback(
    (seconds: number) => seekTo(latestTrack.current, clipper.state.selection, seconds),
    [clipper],
  );
  return { clipper, parts, seek };
}
