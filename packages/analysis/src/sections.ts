import { FURTHEST_BAR, type Likeness, type Likenesses } from './bar-likeness.ts';
import { indexOfMax, meanOf } from './series.ts';

const HARMONY_WEIGHT = 0.25;

/** In novelty: what any boundary must bring, and what is added for a section of an unusual length. */
const COSTS = { boundary: 0.3, oddBars: 0.1, notInFours: 0.05, underEight: 0.2, eachBarOverSixteen: 0.02 };

/** Sections whose bars are this alike get the same letter. */
const SAME_LIKENESS = 0.55;

/** How many bars on each side of a boundary are compared. Most chord patterns go round in four. */
const REACH = 4;
const SHORTEST_SECTION = 4;
const LONGEST_SECTION = 48;
const FORBIDDING_COST = 100;
const LABELS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

export interface BarSection {
  firstBar: number;
  barCount: number;
  label: string;
}

/** `afterBreaks` are the bars with which the music begins again. */
export function findSections(barCount: number, afterBreaks: number[], { harmony, sound }: Likenesses): BarSection[] {
  const both: Likeness = (a, b) => Math.sqrt(harmony(a, b) * sound(a, b));
  const repetition = repetitionChanges(barCount, both);
  const novelty = repetition.map(
    (change, bar) =>
      footeNovelty(bar, barCount, sound) + HARMONY_WEIGHT * footeNovelty(bar, barCount, harmony) + change,
  );
  for (const bar of afterBreaks) novelty[bar] = 10 * FORBIDDING_COST;
  return labelled(bestBoundaries(novelty), barCount, both);
}

/** Foote (2000): the bars on each side of a boundary are like each other, and unlike those across it. */
function footeNovelty(bar: number, barCount: number, likeness: Likeness): number {
  const reach = Math.min(REACH, bar, barCount - bar);
  let sum = 0;
  for (let a = -reach; a < reach; a++) {
    for (let b = a + 1; b < reach; b++) {
      const isAcross = a < 0 && b >= 0;
      sum += likeness(bar + a, bar + b) * (isAcross ? -1 / reach ** 2 : 1 / (reach * (reach - 1)));
    }
  }
  return reach > 1 ? sum : 0;
}

/** After Serrà and others (2012): within a section, every bar comes back after the same distances. */
function repetitionChanges(barCount: number, likeness: Likeness): number[] {
  const echoes = Array.from({ length: barCount }, (_, bar) =>
    Float32Array.from({ length: 2 * FURTHEST_BAR + 1 }, (_, index) =>
      index === FURTHEST_BAR ? 0 : likeness(bar, bar + index - FURTHEST_BAR) ** 2,
    ),
  );
  const meanEcho = (first: number) => {
    const bars = echoes.slice(Math.max(0, first), first + REACH);
    return Array.from(echoes[0] ?? [], (_, index) => meanOf(bars.map((echo) => echo[index] ?? 0)));
  };
  return echoes.map((_, bar) => {
    const [before, after] = [meanEcho(bar - REACH), meanEcho(bar)];
    const change = before.reduce((sum, echo, index) => sum + (echo - (after[index] ?? 0)) ** 2, 0);
    return change / (1e-3 + [...before, ...after].reduce((sum, echo) => sum + echo * echo, 0));
  });
}

/** The first bars of the sections that take in the most novelty, for the least unusual lengths. */
function bestBoundaries(novelty: number[]): number[] {
  const barCount = novelty.length;
  const scores = [0];
  const cameFrom = [0];
  for (let end = 1; end <= barCount; end++) {
    const earliest = Math.max(0, end - LONGEST_SECTION);
    const options = scores.slice(earliest).map((score, index) => {
      const first = earliest + index;
      return score - lengthCost(end - first, first === 0 || end === barCount);
    });
    const best = indexOfMax(options);
    scores.push((options[best] ?? 0) + (novelty[end] ?? 0) - COSTS.boundary);
    cameFrom.push(earliest + best);
  }
  const firstBars: number[] = [];
  for (let bar = barCount; bar > 0; bar = cameFrom[bar] ?? 0) firstBars.push(cameFrom[bar] ?? 0);
  return firstBars.reverse();
}

/** A song may begin and end anywhere in a phrase, so less is expected of its first section and its last. */
function lengthCost(bars: number, isAtEdge: boolean): number {
  if (bars < (isAtEdge ? 2 : SHORTEST_SECTION)) return FORBIDDING_COST;
  const overLong = COSTS.eachBarOverSixteen * Math.max(0, bars - 16);
  if (isAtEdge) return overLong + (bars < SHORTEST_SECTION ? COSTS.underEight : 0);
  return (
    overLong + (bars % 2 ? COSTS.oddBars : 0) + (bars % 4 ? COSTS.notInFours : 0) + (bars < 8 ? COSTS.underEight : 0)
  );
}

/** A section takes the letter of the earlier one that it follows most closely, bar for bar, or else a new one. */
function labelled(firstBars: number[], barCount: number, likeness: Likeness): BarSection[] {
  const models: BarSection[] = [];
  return firstBars.map((firstBar, index) => {
    const section = { firstBar, barCount: (firstBars[index + 1] ?? barCount) - firstBar, label: '' };
    const fits = models.map((model) => {
      const length = Math.min(model.barCount, section.barCount);
      const fitAt = (shift: number) =>
        meanOf(Array.from({ length }, (_, bar) => likeness(model.firstBar + bar, firstBar + bar + shift)));
      return Math.max(fitAt(-1), fitAt(0), fitAt(1));
    });
    const best = indexOfMax(fits);
    const isNew = (fits[best] ?? 0) < SAME_LIKENESS && models.length < LABELS.length;
    section.label = LABELS.charAt(isNew ? models.length : best);
    if (isNew) models.push(section);
    return section;
  });
}
