import { clamp } from '@runthrough/shared';
import { useEffect } from 'react';
import { answerMediaButtons, describeNowPlaying } from '../audio/media-session.ts';
import { useStore } from '../ui/use-store.ts';
import { tapeDeck } from './tape-deck.ts';

/** Shows the tape on a lock screen, and answers its buttons. Previous and Next go by passes. */
export function useLockScreen(album: string): void {
  const { tape, status, seconds } = useStore(tapeDeck);

  useEffect(() => {
    if (!tape) return;
    const { title, chapters, artworkUrl, durationSeconds: duration } = tape;
    describeNowPlaying({
      ...{ title, album, artworkUrl },
      detail: tape.status === 'ready' ? chapters[tapeDeck.chapterIndex]?.title : 'Making the tape',
      isPlaying: status !== 'paused',
      position: { duration, position: clamp(seconds, 0, duration), playbackRate: 1 },
    });
  }, [album, tape, status, seconds]);

  useEffect(() => {
    const stopAnswering = answerMediaButtons({
      play: () => tapeDeck.play(),
      pause: () => tapeDeck.pause(),
      stop: () => tapeDeck.pause(),
      // An iPhone would show skips by seconds in place of these, so there are none.
      previoustrack: () => tapeDeck.goToNeighbour(-1),
      nexttrack: () => tapeDeck.goToNeighbour(1),
      seekto: ({ seekTime = 0 }) => tapeDeck.seek(seekTime),
    });
    return () => {
      stopAnswering();
      describeNowPlaying(null);
    };
  }, []);
}
