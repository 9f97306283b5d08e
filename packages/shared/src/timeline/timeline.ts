import { clamp } from '../time/clamp.ts';
import { lengthOf, type TimeRange } from '../time/range.ts';
import { type Call, countInTo, leadInSecondsOf } from './counting.ts';
import { BEGINNING, type Cursor, type Place, type WaitPhase } from './cursor.ts';
import { type Drill, passCount, type Section, sectionsOfPass, speedOfPass } from './drill.ts';
import type { TickSound } from './tick-sounds.ts';

interface StepBase<Played> {
  pass: number;
  speedPercent: number;
  /** The section that is playing, or that the wait leads to. */
  section: Played;
  /** Clock time from the start of the timeline, and clock length. */
  atSeconds: number;
  seconds: number;
}

export type WaitStep<Played = Section> = StepBase<Played> & {
  phase: WaitPhase;
  tickSound: TickSound;
  /** Empty unless it is a count-in. */
  calls: Call[];
  /** Where the music will begin, if not at the top of the pass. */
  place?: Place;
};

export interface MusicStep<Played = Section> extends StepBase<Played> {
  phase: 'music';
  /** The section with any lead-in and run-out. */
  wholeRange: TimeRange;
  /** The same, less what lies before the cursor in a timeline's first step. */
  range: TimeRange;
  /** True at an end where one file stops and the next begins. They may be one recording, so no fade belongs there. */
  splices: { start: boolean; end: boolean };
  hasClick: boolean;
}

export type Step<Played = Section> = WaitStep<Played> | MusicStep<Played>;

/** Shorter than any sample: what rounding leaves of a step that is over. */
const NOTHING_SECONDS = 1e-7;

/**
 * What plays when, from a cursor on. Each step begins exactly where the one before it ends.
 * An endless drill gives an endless timeline, so take what you need.
 */
export function* timeline<Played extends Section>(
  drill: Drill<Played>,
  from: Cursor = BEGINNING,
): Generator<Step<Played>> {
  const passes = passCount(drill) ?? Number.POSITIVE_INFINITY;
  let atSeconds = 0;
  for (let pass = from.pass; pass < passes; pass++) {
    const steps = stepsOfPass(
      drill,
      pass === from.pass ? from : { pass, phase: 'rest', remainingSeconds: drill.restSeconds },
    );
    const audible = steps.filter((step) => step.seconds > NOTHING_SECONDS);
    if (pass > from.pass && audible.length === 0) return;
    for (const step of audible) {
      yield { ...step, atSeconds };
      atSeconds += step.seconds;
    }
  }
}

export function cursorIn(step: Step, elapsedSeconds: number): Cursor {
  const { pass } = step;
  const elapsed = clamp(elapsedSeconds, 0, step.seconds);
  if (step.phase !== 'music')
    return { pass, place: step.place, phase: step.phase, remainingSeconds: step.seconds - elapsed };
  const seconds = step.range.startSeconds + (elapsed * step.speedPercent) / 100;
  return { pass, phase: 'music', place: { sectionId: step.section.id, seconds } };
}

/** The ticks in what is left of a wait. A countdown has one for each whole second, so the last is a second early. */
export function ticksOf(wait: WaitStep): { afterSeconds: number; isLast: boolean }[] {
  const wholeSeconds = wait.phase === 'countdown' ? Math.floor(wait.seconds + NOTHING_SECONDS) : 0;
  const secondsBefore = [
    ...Array.from({ length: wholeSeconds }, (_, index) => wholeSeconds - index),
    ...wait.calls.map((call) => call.beforeSeconds).filter((seconds) => seconds < wait.seconds + NOTHING_SECONDS),
  ];
  return secondsBefore.map((seconds, index) => ({
    afterSeconds: Math.max(0, wait.seconds - seconds),
    isLast: index === secondsBefore.length - 1,
  }));
}

/** What is left of the cursor's pass. */
function stepsOfPass<Played extends Section>(drill: Drill<Played>, from: Cursor): Step<Played>[] {
  const { pass, place } = from;
  const music = musicFrom(musicOfPass(drill, pass), place);
  if (!music[0]) return [];
  const { section, speedPercent } = music[0];
  const wait = { pass, place, speedPercent, section, tickSound: drill.tickSound, atSeconds: 0, calls: [] };
  const calls = countInTo(music[0], drill.countInCounts);
  const seconds = waitsAfter(from, drill, calls[0]?.beforeSeconds ?? 0);
  return [
    { ...wait, phase: 'rest', seconds: seconds.rest },
    { ...wait, phase: 'countdown', seconds: seconds.countdown },
    { ...wait, phase: 'count-in', seconds: seconds.countIn, calls },
    ...music,
  ];
}

function waitsAfter(from: Cursor, drill: Drill, countIn: number) {
  const { restSeconds, countdownSeconds, countdownEveryPass, countInEveryPass } = drill;
  switch (from.phase) {
    case 'ready':
      // Someone has just pressed play, and has to get into place whichever pass this is.
      return { rest: 0, countdown: countdownSeconds, countIn };
    case 'rest':
      return {
        rest: Math.min(restSeconds, from.remainingSeconds),
        countdown: countdownEveryPass ? countdownSeconds : 0,
        // A countdown always leads to the count-in.
        countIn: countInEveryPass || (countdownEveryPass && countdownSeconds > 0) ? countIn : 0,
      };
    case 'countdown':
      return { rest: 0, countdown: Math.min(countdownSeconds, from.remainingSeconds), countIn };
    case 'count-in':
      return { rest: 0, countdown: 0, countIn: Math.min(countIn, from.remainingSeconds) };
    case 'music':
      return { rest: 0, countdown: 0, countIn: 0 };
  }
}

/** A place in a section that the pass does not have counts as its top. */
function musicFrom<Played extends Section>(music: MusicStep<Played>[], place: Place | undefined): MusicStep<Played>[] {
  const index = music.findIndex((step) => step.section.id === place?.sectionId);
  const current = music[index];
  if (!current || !place) return music;
  const { startSeconds, endSeconds } = current.range;
  const range = { startSeconds: clamp(place.seconds, startSeconds, endSeconds), endSeconds };
  return [{ ...current, range, seconds: clockSecondsOf(range, current.speedPercent) }, ...music.slice(index + 1)];
}

function musicOfPass<Played extends Section>(drill: Drill<Played>, pass: number): MusicStep<Played>[] {
  const sections = sectionsOfPass(drill, pass);
  const speedPercent = speedOfPass(drill, pass);
  return sections.map((section, index) => {
    const [before, after] = [sections[index - 1], sections[index + 1]];
    const range = {
      startSeconds: Math.max(0, section.startSeconds - (before ? 0 : leadInSecondsOf(drill, section))),
      endSeconds: Math.min(section.trackSeconds, section.endSeconds + (after ? 0 : drill.runOutSeconds)),
    };
    const splices = { start: isSplice(before, section), end: isSplice(section, after) };
    const seconds = clockSecondsOf(range, speedPercent);
    const step = { pass, speedPercent, section, hasClick: drill.hasClick, atSeconds: 0, seconds };
    return { ...step, phase: 'music', wholeRange: range, range, splices };
  });
}

export function isSplice(before: Section | undefined, after: Section | undefined): boolean {
  if (!before || !after || before.trackId === after.trackId) return false;
  return before.endSeconds >= before.trackSeconds && after.startSeconds === 0;
}

function clockSecondsOf(range: TimeRange, speedPercent: number): number {
  return (lengthOf(range) * 100) / speedPercent;
}
