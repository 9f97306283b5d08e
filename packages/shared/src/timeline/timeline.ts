import { clamp } from '../time/clamp.ts';
import { lengthOf, type TimeRange } from '../time/range.ts';
import { BEGINNING, type Cursor } from './cursor.ts';
import { type Drill, passCount, type Section, sectionsOfPass, speedOfPass } from './drill.ts';

interface StepBase<Played> {
  pass: number;
  speedPercent: number;
  /** The section that is playing, or that the wait leads to. */
  section: Played;
  /** Clock time from the start of the timeline, and clock length. */
  atSeconds: number;
  seconds: number;
}

export type WaitStep<Played = Section> = StepBase<Played> & { phase: 'rest' | 'countdown' };

/** Its range includes any lead-in and run-out. */
export type MusicStep<Played = Section> = StepBase<Played> & { phase: 'music'; range: TimeRange };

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
    const steps = pass === from.pass ? restOfPass(drill, from) : wholePass(drill, pass);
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
  if (step.phase !== 'music') return { pass, phase: step.phase, remainingSeconds: step.seconds - elapsed };
  const seconds = step.range.startSeconds + (elapsed * step.speedPercent) / 100;
  return { pass, phase: 'music', sectionId: step.section.id, seconds };
}

/** One tick for each whole second that is left, counted back from the end so that the last is a second before it. */
export function ticksOf(countdown: WaitStep): { afterSeconds: number; isLast: boolean }[] {
  const count = Math.floor(countdown.seconds + NOTHING_SECONDS);
  return Array.from({ length: count }, (_, index) => ({
    afterSeconds: Math.max(0, countdown.seconds - (count - index)),
    isLast: index === count - 1,
  }));
}

function wholePass<Played extends Section>(drill: Drill<Played>, pass: number): Step<Played>[] {
  return stepsOfPass(drill, pass, drill.restSeconds, drill.countdownEveryPass ? drill.countdownSeconds : 0);
}

function restOfPass<Played extends Section>(drill: Drill<Played>, from: Cursor): Step<Played>[] {
  const { pass } = from;
  switch (from.phase) {
    case 'top':
      // Someone has just pressed play, and has to get into place whichever pass this is.
      return stepsOfPass(drill, pass, 0, drill.countdownSeconds);
    case 'rest':
      return wholePass({ ...drill, restSeconds: Math.min(drill.restSeconds, from.remainingSeconds) }, pass);
    case 'countdown':
      return stepsOfPass(drill, pass, 0, Math.min(drill.countdownSeconds, from.remainingSeconds));
    case 'music': {
      const music = musicOfPass(drill, pass);
      const index = music.findIndex((step) => step.section.id === from.sectionId);
      const [current, ...later] = music.slice(Math.max(0, index));
      if (!current || index < 0) return music;
      const { startSeconds, endSeconds } = current.range;
      const range = { startSeconds: clamp(from.seconds, startSeconds, endSeconds), endSeconds };
      return [musicStep(drill, pass, current.section, range), ...later];
    }
  }
}

function stepsOfPass<Played extends Section>(
  drill: Drill<Played>,
  pass: number,
  restSeconds: number,
  countdownSeconds: number,
) {
  const music = musicOfPass(drill, pass);
  if (!music[0]) return [];
  const { section, speedPercent } = music[0];
  const wait = (phase: WaitStep['phase'], seconds: number) => ({
    pass,
    speedPercent,
    section,
    phase,
    atSeconds: 0,
    seconds,
  });
  return [wait('rest', restSeconds), wait('countdown', countdownSeconds), ...music];
}

function musicOfPass<Played extends Section>(drill: Drill<Played>, pass: number): MusicStep<Played>[] {
  const sections = sectionsOfPass(drill, pass);
  return sections.map((section, index) => {
    const leadIn = index === 0 ? drill.leadInSeconds : 0;
    const runOut = index === sections.length - 1 ? drill.runOutSeconds : 0;
    return musicStep(drill, pass, section, {
      startSeconds: Math.max(0, section.startSeconds - leadIn),
      endSeconds: Math.min(section.trackSeconds, section.endSeconds + runOut),
    });
  });
}

function musicStep<Played extends Section>(
  drill: Drill,
  pass: number,
  section: Played,
  range: TimeRange,
): MusicStep<Played> {
  const speedPercent = speedOfPass(drill, pass);
  return {
    pass,
    speedPercent,
    section,
    phase: 'music',
    range,
    atSeconds: 0,
    seconds: (lengthOf(range) * 100) / speedPercent,
  };
}
