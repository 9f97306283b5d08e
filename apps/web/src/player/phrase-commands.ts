import {
  type CountGrid,
  isLongEnoughForPart,
  isSameRange,
  type Phrase,
  phrasesIn,
  type TimeRange,
} from '@runthrough/shared';
import { knownGrid } from '../counts/grid-query.ts';
import { countedSeconds } from '../counts/use-live-count.ts';
import { trackOf } from '../songs/track-of.ts';
import { currentAbLoop, currentPart, setAbLoop } from './ab-commands.ts';
import { rehearsal } from './rehearsal.ts';
import { playheadSeconds } from './use-playhead.ts';

export function loopablePhrases(grid: CountGrid, part: TimeRange): Phrase[] {
  return phrasesIn(grid, part).filter(isLongEnoughForPart);
}

/** Loops the phrase at the playhead, or lets go of one that is looped. */
export function togglePhraseLoop(): void {
  const [part, loop] = [currentPart(), currentAbLoop()];
  const grid = knownGrid(trackOf(rehearsal.routine, part));
  const phrases = grid && part ? loopablePhrases(grid, part) : [];
  const seconds = countedSeconds(playheadSeconds());
  const phrase = phrases.findLast(({ startSeconds }) => startSeconds <= seconds) ?? phrases[0];
  if (phrase) setAbLoop(phrases.some((other) => loop && isSameRange(other, loop)) ? null : phrase);
}
