import { BEGINNING, type Cursor, cursorIn, type Drill, lengthOf, type Step, timeline } from '@runthrough/shared';
import { type PlayableSection, piecesOf, type StretchedBy } from './pieces.ts';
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
  if (step) return { step, cursor: cursorIn(step, 0) };
  return cursor === BEGINNING ? null : momentAt(drill, BEGINNING);
}

/** The files for the first music after a cursor, and for what follows it within some seconds. */
export function openingFiles(
  drill: PlayableDrill,
  cursor: Cursor,
  stretchedBy: StretchedBy,
  seconds: number,
): Set<string> {
  const urls = new Set<string>();
  let reachedSeconds = 0;
  for (const step of timeline(drill, cursor)) {
    if (step.phase !== 'music') continue;
    if (!step.section.source) return urls;
    for (const piece of piecesOf(step, stretchedBy)) {
      urls.add(piece.file.url);
      reachedSeconds += (lengthOf(piece) * 100) / step.speedPercent;
      if (reachedSeconds > seconds) return urls;
    }
  }
  return urls;
}

/** On a whole sample, which keeps everything after it on whole samples too. */
export function cursorOnGrid(cursor: Cursor): Cursor {
  const place = cursor.place && { ...cursor.place, seconds: onGrid(cursor.place.seconds) };
  if (!('remainingSeconds' in cursor)) return { ...cursor, place };
  return { ...cursor, place, remainingSeconds: onGrid(cursor.remainingSeconds) };
}

export function changesSpeed({ ramp, speedPercent }: Drill): boolean {
  return ramp !== null || speedPercent !== 100;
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
  return [cursor.pass, cursor.phase, step.section.id, step.speedPercent, secondsToWait(moment)].join();
}

/** The track time to draw the playhead at. During a wait, that is the start of what comes next. */
export function secondsOf({ step, cursor }: Moment): number {
  return cursor.place?.sectionId === step.section.id ? cursor.place.seconds : step.section.startSeconds;
}

/** The number to show during a countdown or a rest. */
export function secondsToWait({ cursor }: Moment): number | null {
  return 'remainingSeconds' in cursor && cursor.phase !== 'count-in'
    ? Math.max(1, Math.ceil(cursor.remainingSeconds - 1e-6))
    : null;
}
