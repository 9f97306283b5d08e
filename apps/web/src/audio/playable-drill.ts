import {
  BEGINNING,
  type Cursor,
  cursorIn,
  type Drill,
  type MusicStep,
  passCount,
  type Step,
  timeline,
} from '@runthrough/shared';
import type { PlayableSection } from './pieces.ts';
import { onGrid } from './sample-grid.ts';

export type PlayableDrill = Drill<PlayableSection>;
export type PlayedStep = Step<PlayableSection>;

export interface Moment {
  step: PlayedStep;
  cursor: Cursor;
}

export function momentAt(drill: PlayableDrill | null, cursor: Cursor): Moment | null {
  if (!drill) return null;
  const [step] = timeline(drill, cursor);
  if (step) return { step, cursor: cursor.phase === 'top' ? cursor : cursorIn(step, 0) };
  return cursor === BEGINNING ? null : momentAt(drill, BEGINNING);
}

export function firstMusic(drill: PlayableDrill, cursor: Cursor): MusicStep<PlayableSection> | undefined {
  for (const step of timeline(drill, cursor)) if (step.phase === 'music') return step;
  return undefined;
}

/** A cursor from other settings, made good for these: on a whole sample, and on a pass that exists. */
export function fitted(cursor: Cursor, drill: Drill): Cursor {
  const pass = Math.min(cursor.pass, (passCount(drill) ?? Number.POSITIVE_INFINITY) - 1);
  return cursor.phase === 'music' ? { ...cursor, pass, seconds: onGrid(cursor.seconds) } : { ...cursor, pass };
}

export function isReady(drill: PlayableDrill): boolean {
  return drill.sections.every((section) => section.source);
}

/** Which file the music comes from makes no difference to the ear, so long as there is one. */
export function soundsAlike(a: PlayableDrill, b: PlayableDrill): boolean {
  const outline = (drill: PlayableDrill) =>
    JSON.stringify(drill, (key, value) => (key === 'source' ? Boolean(value) : value));
  return outline(a) === outline(b);
}

/** Equal for two moments that a screen would show alike, the playhead aside. */
export function outlineOf(moment: Moment | null): string {
  if (!moment) return '';
  const { step, cursor } = moment;
  const second = 'remainingSeconds' in cursor ? Math.ceil(cursor.remainingSeconds) : '';
  return [cursor.pass, cursor.phase, step.section.id, step.speedPercent, second].join();
}

/** The track time to draw the playhead at. During a wait, that is the start of what comes next. */
export function secondsOf({ step, cursor }: Moment): number {
  return cursor.phase === 'music' ? cursor.seconds : step.section.startSeconds;
}
