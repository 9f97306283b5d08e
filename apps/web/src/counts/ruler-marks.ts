import { type CountGrid, countsIn, lengthOf, phrasesIn, type TimeRange } from '@runthrough/shared';
import { ordinal } from './phrase-words.ts';

/** In pixels from one to the next. */
const LEAST_GAP = { tick: 4, count: 22, phrase: 34 };

export interface RulerMark {
  seconds: number;
  isOne: boolean;
  label: string;
}

/** As much as there is room for: a tick for each phrase, then one for each count, then their numbers. */
export function rulerMarksOf(grid: CountGrid, view: TimeRange, width: number, numbersPhrases: boolean): RulerMark[] {
  const counts = countsIn(grid, view);
  const middle = counts[counts.length >> 1];
  const countGap = middle ? (width * lengthOf(middle)) / lengthOf(view) : 0;
  const phraseGap = countGap * grid.countsPerPhrase;
  if (phraseGap < LEAST_GAP.tick) return [];

  const labelEvery = Math.ceil(LEAST_GAP.phrase / phraseGap);
  const phraseLabels = new Map(
    (numbersPhrases ? phrasesIn(grid, view) : [])
      .filter(
        ({ number, counts: own }) =>
          (number - 1) % labelEvery === 0 && (own.length * countGap >= LEAST_GAP.phrase || labelEvery > 1),
      )
      .map(({ number, counts: [first] }) => [first?.startSeconds, ordinal(number)]),
  );
  return counts
    .filter(({ count }) => count === 1 || countGap >= LEAST_GAP.tick)
    .map(({ startSeconds, count }) => {
      const hasRoom = countGap >= LEAST_GAP.count || (!numbersPhrases && count === 1 && phraseGap >= LEAST_GAP.count);
      const phraseLabel = count === 1 ? phraseLabels.get(startSeconds) : undefined;
      return {
        seconds: Math.max(startSeconds, view.startSeconds),
        isOne: count === 1,
        label: phraseLabel ?? (hasRoom ? String(count) : ''),
      };
    });
}
