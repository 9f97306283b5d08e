import { drillOf, formatClock, MAX_TAPE_SECONDS, partsOf, showScoreOf, tapeScoreOf } from '@runthrough/shared';
import type { NewShowMix, NewTape, Part, Routine, Tape } from '@runthrough/shared/api';
import { gridsOf } from '../grids/stored-grid.ts';
import { notFound, Refusal } from '../http/refusal.ts';
import { readRoutine } from '../routines/routines.ts';
import type { Scope } from '../scope.ts';
import { placeOrder } from './tapes.ts';

/** `targetId` is a part's id, or the routine's for all of it. The drill is the very one that the player builds. */
export async function orderTape(scope: Scope, routineId: string, targetId: string, fields: NewTape): Promise<Tape> {
  const { rates, fillSeconds, tickSound, hasCues, evensOutLoudness, ...settings } = fields;
  const routine = await readRoutine(scope, routineId);
  if (settings.throughPartId && !routine.parts.some(({ id }) => id === settings.throughPartId)) throw notFound('part');
  const session = { routineId, targetId, settings };
  const parts = playable(routine, partsOf(routine, session));

  const grids = await gridsOf(
    scope.db,
    parts.map(({ trackId }) => ({ id: trackId })),
  );
  const drill = drillOf(routine, session, tickSound, (track) => grids.get(track.id));
  const byRates = rates && { chain: null, passes: rates.length, speedsPercent: rates.map(percentOf) };
  const score = drill && tapeScoreOf(routine, { ...drill, ...byRates }, { fillSeconds, hasCues, evensOutLoudness });
  if (!score) {
    throw new Refusal(
      'limit-reached',
      `A tape can last at most ${MAX_TAPE_SECONDS / 60} minutes. Choose fewer passes, shorter rests or a higher speed.`,
    );
  }
  const title = targetId === routineId ? routine.title : runTitleOf(parts);
  return placeOrder(scope, { routine, parts, title, format: 'm4a', score });
}

export async function orderShowMix(scope: Scope, routineId: string, { format, ...wishes }: NewShowMix): Promise<Tape> {
  const routine = await readRoutine(scope, routineId);
  const parts = playable(routine, routine.parts);
  const lengths = new Map(routine.tracks.map(({ id, durationSeconds }) => [id, durationSeconds]));
  const sections = parts.map((part) => ({ ...part, trackSeconds: lengths.get(part.trackId) ?? part.endSeconds }));
  const score = showScoreOf(sections, wishes);
  const { audioSeconds } = scope.config.limits;
  if (score.seconds > audioSeconds) {
    throw new Refusal(
      'limit-reached',
      `This mix would last ${formatClock(score.seconds)}, and this server allows ${formatClock(audioSeconds)} (MAX_AUDIO_MINUTES).`,
    );
  }
  return placeOrder(scope, { routine, parts, title: routine.title, format, score });
}

/** A tape is made from the originals, so it need not wait for the parts' clips. */
function playable({ tracks }: Routine, parts: Part[]): Part[] {
  if (parts.length === 0) throw new Refusal('invalid', 'This routine has no parts yet. Cut its song into parts first.');
  const failed = tracks.find(({ id, status }) => status === 'failed' && parts.some(({ trackId }) => trackId === id));
  if (failed)
    throw new Refusal('not-ready', `“${failed.title}” cannot be played. ${failed.error?.message ?? ''}`.trim());
  return parts;
}

function runTitleOf(parts: Part[]): string {
  return parts.length > 1 ? `${parts[0]?.title} to ${parts.at(-1)?.title}` : (parts[0]?.title ?? '');
}

/** 0.55 × 100 is not quite 55. */
const percentOf = (rate: number) => Math.round(rate * 1e6) / 1e4;
