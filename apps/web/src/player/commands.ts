// What buttons, keys, pedals and headsets can ask of the player. Each works on whatever is being rehearsed.
import {
  BEGINNING,
  type Cursor,
  clamp,
  containsMoment,
  cursorNear,
  PLAYER_LIMITS,
  passCount,
  readyAt,
  sectionsOfPass,
} from '@runthrough/shared';
import type { Part } from '@runthrough/shared/api';
import { currentAbLoop, setAbLoop } from './ab-commands.ts';
import { player } from './app-player.ts';
import { playerView } from './player-view.ts';
import { rehearsal } from './rehearsal.ts';
import { playheadSeconds } from './use-playhead.ts';

export const SKIP_SECONDS = 5;

/** Goes to a track time in the current part, or as near to it as the loop allows. */
export function seekTo(seconds: number, thenBySeconds = 0): void {
  const [{ drill }, moment] = [player.state, player.now()];
  if (!drill || !moment) return;
  player.seek(cursorNear(drill, moment.cursor.pass, { sectionId: moment.step.section.id, seconds }, thenBySeconds));
}

/** Goes to a pin or a marker, leaving an A-B loop that it lies outside. */
export function jumpTo(seconds: number): void {
  const loop = currentAbLoop();
  if (loop && !containsMoment(loop, seconds)) {
    setAbLoop(null);
    rehearsal.refresh();
  }
  seekTo(seconds);
}

/** Opens the player at a pin or a marker. Call it from a tap. */
export function playFrom(part: Part, seconds: number): void {
  playInPlace(part, seconds);
  playerView.show('full');
}

/** Plays from a moment of a part, and leaves the page in sight. Call it from a tap. */
export function playInPlace({ routineId, id }: Part, seconds: number): void {
  rehearsal.cue(routineId, id);
  jumpTo(seconds);
  player.play();
}

export function skip(direction: 1 | -1): void {
  const moment = player.now();
  if (!moment) return;
  const { cursor, step } = moment;
  const isWaiting = cursor.phase !== 'music' && player.state.status !== 'paused';
  // Before the music there is nothing to go back to, so the wait or the lead-in begins again.
  if (direction < 0 && isWaiting) player.seek(readyAt(cursor));
  else if (direction < 0 && playheadSeconds() < step.section.startSeconds)
    player.seek({ pass: cursor.pass, phase: 'music' });
  else seekTo(playheadSeconds(), direction * SKIP_SECONDS);
}

export function skipWait(): void {
  const cursor = player.now()?.cursor;
  if (cursor) player.seek({ pass: cursor.pass, place: cursor.place, phase: 'music' });
}

/** This pass again, at its speed, with the countdown and the lead-in. */
export function playFromTheTop(): void {
  player.seek({ pass: player.now()?.cursor.pass ?? 0, phase: 'ready' });
  player.play();
}

export function startOver(): void {
  player.seek(BEGINNING);
  player.play();
}

/**
 * Where Previous or Next leads: to a cursor within the run, or to a part that is then played in its own way.
 * A chain is never left; beyond its current parts lies its next link.
 */
export function neighbourOf(direction: 1 | -1): Cursor | string | undefined {
  const [{ drill }, moment] = [player.state, player.now()];
  if (!drill || !moment) return undefined;
  const { pass } = moment.cursor;
  const beside = <Item extends { id: string }>(items: Item[]) =>
    items[items.findIndex(({ id }) => id === moment.step.section.id) + direction];

  const section = beside(sectionsOfPass(drill, pass));
  if (section) return cursorNear(drill, pass, { sectionId: section.id, seconds: section.startSeconds });
  if (!drill.chain) return beside(rehearsal.routine?.parts ?? [])?.id;

  const { passesPerLink } = drill.chain;
  const linkPass = (Math.floor(pass / passesPerLink) + direction) * passesPerLink;
  return linkPass >= 0 && linkPass < (passCount(drill) ?? 0) ? { pass: linkPass, phase: 'ready' } : undefined;
}

export function goToNeighbour(direction: 1 | -1): void {
  if (rehearsal.state?.detour) setAbLoop(null);
  const neighbour = neighbourOf(direction);
  if (typeof neighbour === 'string') rehearsal.switchTo(neighbour);
  else if (neighbour) player.seek(neighbour);
}

/** Setting a speed by hand takes over from a ramp. */
export function setSpeed(speedPercent: number): void {
  const { min, max } = PLAYER_LIMITS.speedPercent;
  rehearsal.change({ speedPercent: clamp(speedPercent, min, max), ramp: null });
}

export function changeSpeedBy(percent: number): void {
  const settings = rehearsal.state?.settings;
  if (settings) setSpeed((settings.ramp ? (player.now()?.step.speedPercent ?? 100) : settings.speedPercent) + percent);
}
