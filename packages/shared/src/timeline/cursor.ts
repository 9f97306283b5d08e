import { clamp } from '../time/clamp.ts';
import { isSameRange, lengthOf } from '../time/range.ts';
import { type Drill, passCount, type Section, sectionsOfPass } from './drill.ts';

/** In the order in which they come before the music. */
export type WaitPhase = 'rest' | 'countdown' | 'count-in';

/** A moment of a section, in track time. */
export interface Place {
  sectionId: string;
  seconds: number;
}

/**
 * A point in a drill. It names music and not clock time, so it keeps its meaning when the speed or another setting
 * changes, and when the audio context has to be thrown away.
 */
export type Cursor = {
  pass: number;
  /** Where the music is, or will begin after the wait. Without it, that is the top of the pass. */
  place?: Place;
} & ({ phase: 'ready' | 'music' } | { phase: WaitPhase; remainingSeconds: number });

export const BEGINNING: Cursor = { pass: 0, phase: 'ready' };

/** Stopped at this point. What was left of a wait is dropped, and playing on begins with a whole countdown. */
export function readyAt({ pass, place }: Cursor): Cursor {
  return { pass, place, phase: 'ready' };
}

/** Where to go on from when a drill is changed under way. A new plan of passes is counted from its first. */
export function carriedOver(cursor: Cursor, from: Drill, to: Drill): Cursor {
  const differs = (aspect: (drill: Drill) => unknown) => JSON.stringify(aspect(from)) !== JSON.stringify(aspect(to));
  if (to.chain && differs(({ chain }) => chain)) return BEGINNING;
  const lastPass = (passCount(to) ?? Number.POSITIVE_INFINITY) - 1;
  const pass = differs(({ passes, ramp, chain }) => [passes, ramp, chain]) ? 0 : Math.min(cursor.pass, lastPass);
  return { ...cursor, pass, place: cursor.place && placeCarriedOver(cursor.place, from, to) };
}

/** Undefined means the top of the pass. */
function placeCarriedOver(place: Place, from: Drill, to: Drill): Place | undefined {
  const keptAs = (section: Section) => to.sections.find(({ id }) => id === section.id);
  const index = from.sections.findIndex(({ id }) => id === place.sectionId);
  const before = from.sections[index];
  const after = before && keptAs(before);
  if (!before || !after) {
    const next = from.sections
      .slice(index + 1)
      .map(keptAs)
      .find(Boolean);
    return next && { sectionId: next.id, seconds: next.startSeconds };
  }
  const isInside = place.seconds >= after.startSeconds && place.seconds < after.endSeconds;
  if (isInside || isSameRange(before, after)) return place;
  // A loop that is set behind the playhead has not been played yet, so it must not count as a pass.
  return to.sections.length > 1 ? { sectionId: after.id, seconds: after.startSeconds } : undefined;
}

/** A seek to the very end would leave nothing to hear or to show. */
const END_ROOM_SECONDS = 0.05;

/** The music some seconds before or after a place. It crosses from section to section, but never leaves the pass. */
export function cursorNear(drill: Drill, pass: number, place: Place, bySeconds = 0): Cursor {
  const sections = sectionsOfPass(drill, pass);
  let index = sections.findIndex(({ id }) => id === place.sectionId);
  let section = sections[index];
  if (!section) return { pass, phase: 'music' };

  let offset = clamp(place.seconds - section.startSeconds, 0, lengthOf(section)) + bySeconds;
  for (let before = sections[index - 1]; offset < 0 && before; before = sections[--index - 1]) {
    offset += lengthOf(before);
    section = before;
  }
  for (
    let after = sections[index + 1];
    bySeconds > 0 && offset >= lengthOf(section) && after;
    after = sections[++index + 1]
  ) {
    offset -= lengthOf(section);
    section = after;
  }
  const seconds = section.startSeconds + clamp(offset, 0, lengthOf(section) - END_ROOM_SECONDS);
  return { pass, phase: 'music', place: { sectionId: section.id, seconds } };
}
