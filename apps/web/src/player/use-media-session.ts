import { clamp, lengthOf } from '@runthrough/shared';
import type { Part, Routine } from '@runthrough/shared/api';
import { useEffect } from 'react';
import { answerMediaButtons, showNowPlaying } from '../audio/media-session.ts';
import { useStore } from '../ui/use-store.ts';
import { player } from './app-player.ts';
import { goToNeighbour, seekTo, skip } from './commands.ts';
import { rehearsal } from './rehearsal.ts';
import { playheadSeconds } from './use-playhead.ts';

/** Keeps the system's media controls in step with the player, and answers their buttons. */
export function useMediaSession(routine: Routine, part: Part): void {
  const { status, moment } = useStore(player);
  const { startSeconds } = part;

  // After a tap, effects run before the browser moves on, so this still counts as part of the tap.
  useEffect(() => {
    const duration = lengthOf(part);
    const position = clamp(playheadSeconds() - part.startSeconds, 0, duration);
    const playbackRate = (moment?.step.speedPercent ?? 100) / 100;
    const isPlaying = status !== 'paused';
    showNowPlaying({
      title: part.title,
      album: routine.title,
      isPlaying,
      position: { duration, position, playbackRate },
    });
  }, [routine.title, part, status, moment]);

  useEffect(() => () => showNowPlaying(null), []);

  useEffect(
    () =>
      answerMediaButtons({
        play: () => player.play(),
        pause: () => player.pause(),
        stop: () => rehearsal.close(),
        previoustrack: () => goToNeighbour(-1),
        nexttrack: () => goToNeighbour(1),
        seekbackward: () => skip(-1),
        seekforward: () => skip(1),
        seekto: ({ seekTime = 0 }) => seekTo(startSeconds + seekTime),
      }),
    [startSeconds],
  );
}
