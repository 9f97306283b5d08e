import { abLoopOf, drillOf, isWholeRoutine, passCount, type Session } from '@runthrough/shared';
import type { Routine } from '@runthrough/shared/api';
import { preferences } from '../accounts/preferences.ts';

export interface TapeOrder {
  path: string;
  fields: object;
  /** The player would go on until it is stopped, so the tape's length is a choice. */
  isEndless: boolean;
  /** Starting again would go back to the slowest speed. */
  hasRamp: boolean;
}

/** An order for what the player is set to play just now. */
export function tapeOrderOf(routine: Routine, session: Session): TapeOrder {
  const { tickSound, evensOutLoudness, playsCues: hasCues } = preferences.state;
  const abLoop = abLoopOf(routine, session);
  const detour = abLoop && session.detour;
  const partId = detour?.partId ?? (isWholeRoutine(session) ? undefined : session.targetId);
  const drill = drillOf(routine, session, tickSound);
  const isInRoutine = routine.parts.some(({ id }) => id === session.settings.throughPartId);
  return {
    path: partId ? `/parts/${partId}/tapes` : `/routines/${routine.id}/tapes`,
    fields: {
      ...session.settings,
      ...{ abLoop, tickSound, evensOutLoudness, hasCues },
      ...(!isInRoutine && { throughPartId: null }),
      ...(detour && { passes: null }),
    },
    hasRamp: session.settings.ramp !== null,
    isEndless: drill !== null && passCount(drill) === null,
  };
}
