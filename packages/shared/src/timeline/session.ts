import type { Part, PlayerSettings, Routine, Track } from '../api/index.ts';
import { type CountGrid, gridWithin } from '../counts/grid.ts';
import { audibleRangesOf } from '../time/audible.ts';
import { isLongEnoughForPart, overlapOf, type TimeRange } from '../time/range.ts';
import { type Drill, PLAIN_LOOP, type Section } from './drill.ts';
import type { TickSound } from './tick-sounds.ts';

/** What is being rehearsed, and how. */
export interface Session {
  routineId: string;
  /** What the settings belong to: a part's id, or the routine's for running it whole. */
  targetId: string;
  settings: PlayerSettings;
  /** An A-B loop in the middle of a run. It goes on until it is cleared, and then the run does. It is not remembered. */
  detour?: { partId: string; range: TimeRange; runPass: number };
}

export function isWholeRoutine({ routineId, targetId }: Omit<Session, 'settings'>): boolean {
  return targetId === routineId;
}

/** A part loops until it is stopped. A whole routine is run once. */
export function defaultSettings(target: Omit<Session, 'settings'>): PlayerSettings {
  const { tickSound, ...plain } = PLAIN_LOOP;
  return { ...plain, throughPartId: null, abLoop: null, passes: isWholeRoutine(target) ? 1 : null };
}

/** The A-B range, as far as it still lies in its part after any trimming. */
export function abLoopOf(routine: Routine, { targetId, settings, detour }: Session): TimeRange | null {
  const part = routine.parts.find(({ id }) => id === (detour?.partId ?? targetId));
  const wanted = detour?.range ?? settings.abLoop;
  const range = part && wanted && overlapOf(wanted, part);
  return range && isLongEnoughForPart(range) ? range : null;
}

/** The parts that are played. A run whose last part is gone, or now comes earlier, shrinks to its first. */
export function partsOf(routine: Routine, session: Session): Part[] {
  const { targetId, settings, detour } = session;
  if (abLoopOf(routine, session)) return routine.parts.filter(({ id }) => id === (detour?.partId ?? targetId));
  if (isWholeRoutine(session)) return routine.parts;
  const indexOf = (partId: string | null) => routine.parts.findIndex(({ id }) => id === partId);
  const first = indexOf(targetId);
  return first < 0 ? [] : routine.parts.slice(first, Math.max(first, indexOf(settings.throughPartId)) + 1);
}

/** Null when there is nothing left to play. */
export function drillOf(
  routine: Routine,
  session: Session,
  tickSound: TickSound,
  gridOf: (track: Track) => CountGrid | undefined = () => undefined,
): Drill | null {
  const { throughPartId, abLoop, chain, ...timing } = session.settings;
  const range = abLoopOf(routine, session);
  // Counts that arrive or change are a new drill, so they are left out where they could not be heard.
  const isCounted = timing.hasClick || timing.countInCounts > 0 || timing.leadInCounts > 0;
  const sections = partsOf(routine, session).flatMap((part) => {
    const track = routine.tracks.find(({ id }) => id === part.trackId);
    const grid = track && isCounted ? gridOf(track) : undefined;
    return track ? [{ ...sectionOf(part.id, part, track, grid), ...range }] : [];
  });
  const passes = range && session.detour ? null : timing.passes;
  return sections.length > 0
    ? { ...timing, tickSound, sections, passes, chain: sections.length > 1 ? chain : null }
    : null;
}

export function sectionOf(id: string, range: TimeRange, track: Track, grid?: CountGrid): Section {
  return {
    id,
    trackId: track.id,
    trackSeconds: track.durationSeconds ?? range.endSeconds,
    startSeconds: range.startSeconds,
    endSeconds: range.endSeconds,
    grid: grid && gridWithin(grid, audibleRangesOf([range], Number.POSITIVE_INFINITY)),
  };
}
