import type { BarSection } from './sections.ts';

/**
 * The bars that begin a phrase of two. Counting starts afresh with each section and where the bars change length,
 * which leaves a short phrase there, as dancers count an "extra four".
 */
export function phraseStartsOf(barLengths: number[], sections: BarSection[]): number[] {
  const sectionStarts = new Set(sections.map(({ firstBar }) => firstBar));
  // A bar that is over at the very start leads into the first phrase.
  const first = sections.length > 1 ? (sections[0]?.barCount ?? 0) % 2 : 0;
  const starts = [first];
  for (let bar = first + 1; bar < barLengths.length; bar++) {
    const isDue = bar - (starts.at(-1) ?? 0) === 2;
    const [before, length, after] = barLengths.slice(bar - 1, bar + 2);
    if (isDue || sectionStarts.has(bar) || (before !== length && length === after)) starts.push(bar);
  }
  return starts;
}
