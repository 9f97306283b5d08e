import type { CountGrid } from '../counts/grid.ts';
import type { TimeRange } from '../time/range.ts';
import type { TickSound } from './tick-sounds.ts';

/** A stretch of music to be drilled: a part, or a piece of one. */
export interface Section extends TimeRange {
  id: string;
  trackId: string;
  /** The length of the whole track, beyond which there is no run-out. */
  trackSeconds: number;
  /** The counts in and around it. Without them there is no count-in and no click. */
  grid?: CountGrid;
}

export interface SpeedRamp {
  startPercent: number;
  targetPercent: number;
  stepPercent: number;
  passesPerStep: number;
}

/** Builds a run up section by section: 1, then 1-2, then 1-2-3, or the same from the end. */
export interface Chain {
  direction: 'forward' | 'backward';
  passesPerLink: number;
}

/** Everything that decides what plays when. */
export interface Drill<Played extends Section = Section> {
  sections: Played[];
  /** Null goes on until it is stopped. A chain has its own count. */
  passes: number | null;
  chain: Chain | null;
  speedPercent: number;
  /** Takes the place of `speedPercent`. */
  ramp: SpeedRamp | null;
  /** One for each pass. Takes the place of both. */
  speedsPercent?: number[];
  countdownSeconds: number;
  countdownEveryPass: boolean;
  tickSound: TickSound;
  /** In track time, so they slow down with the music. */
  leadInSeconds: number;
  runOutSeconds: number;
  restSeconds: number;
  /** Takes the place of `leadInSeconds` where there are counts. */
  leadInCounts: number;
  countInCounts: number;
  countInEveryPass: boolean;
  hasClick: boolean;
}

/** The music alone, round and round. */
export const PLAIN_LOOP: Omit<Drill, 'sections'> = {
  passes: null,
  chain: null,
  speedPercent: 100,
  ramp: null,
  countdownSeconds: 0,
  countdownEveryPass: false,
  tickSound: 'wood',
  leadInSeconds: 0,
  runOutSeconds: 0,
  restSeconds: 0,
  leadInCounts: 0,
  countInCounts: 0,
  countInEveryPass: true,
  hasClick: false,
};

/** Null when there is no end. */
export function passCount({ chain, sections, passes }: Drill): number | null {
  return chain ? sections.length * chain.passesPerLink : passes;
}

/** Passes count from 0. A ramp stays at its target once it is there. */
export function speedOfPass(drill: Pick<Drill, 'ramp' | 'speedPercent' | 'speedsPercent'>, pass: number): number {
  const { ramp, speedPercent, speedsPercent } = drill;
  if (speedsPercent || !ramp) return speedsPercent?.[pass] ?? speedPercent;
  const distance = ramp.targetPercent - ramp.startPercent;
  const covered = Math.min(Math.abs(distance), Math.floor(pass / ramp.passesPerStep) * ramp.stepPercent);
  return ramp.startPercent + Math.sign(distance) * covered;
}

export function sectionsOfPass<Played extends Section>({ chain, sections }: Drill<Played>, pass: number): Played[] {
  if (!chain) return sections;
  const links = Math.floor(pass / chain.passesPerLink) + 1;
  return chain.direction === 'forward' ? sections.slice(0, links) : sections.slice(-links);
}

/** The number of the first pass that is played at the target speed. */
export function passAtTarget({ startPercent, targetPercent, stepPercent, passesPerStep }: SpeedRamp): number {
  return Math.ceil(Math.abs(targetPercent - startPercent) / stepPercent) * passesPerStep + 1;
}
