import { defaultSettings, type Session } from '@runthrough/shared';
import type { PlayerSettings, Routine } from '@runthrough/shared/api';
import { personalOutbox } from '../offline/personal-outbox.ts';
import { isVisiting } from '../publishing/visitors/link-id.ts';
import { refreshRoutine } from '../routines/routine-query.ts';
import { Autosaver } from '../ui/autosaver.ts';
import { applyToPlayer } from './personal-player.ts';

const saverOf = (targetId: string) => Autosaver.for<PlayerSettings>(`${targetId}/player`);

/** How this person last played a part or a routine, changes that are still on their way to the server included. */
export function rememberedSession(routine: Routine, targetId: string): Session {
  const target = { routineId: routine.id, targetId };
  // A visitor's were kept by whichever release they last saw, and may lack a field.
  const settings = {
    ...defaultSettings(target),
    ...(saverOf(targetId).state.value ?? routine.player.settings[targetId]),
  };
  // The server would refuse to save settings that name a part which is gone for good.
  const throughPartId = routine.parts.find(({ id }) => id === settings.throughPartId)?.id ?? null;
  return { ...target, settings: { ...settings, throughPartId } };
}

export function rememberSession(session: Session): void {
  const { routineId, targetId } = session;
  saverOf(targetId).change(session.settings, async (settings) => {
    // A request that hangs must not keep later changes from being stored, so this does not wait for it.
    if (!isVisiting(routineId))
      personalOutbox.put({ kind: 'settings', routineId, targetId, settings }).then(
        () => refreshRoutine(routineId),
        () => undefined,
      );
    applyToPlayer(routineId, (player) => ({ settings: { ...player.settings, [targetId]: settings } }));
  });
}
