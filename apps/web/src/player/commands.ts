// What buttons, keys, pedals and headsets can ask of the player. Each works on whatever is being rehearsed.
import {
  BEGINNING,
  clamp,
  cursorNear,
  edgeBounds,
  lengthOf,
  moveEdge,
  overlapOf,
  PLAYER_LIMITS,
  type RangeEdge,
  roundToMillisecond,
  sectionsOfPass,
  type TimeRange,
} from '@runthrough/shared';
import type { Part } from '@runthrough/shared/api';
import { player } from './app-player.ts';
import { rehearsal } from './rehearsal.ts';
import { abLoopOf } from './session.ts';
import { playheadSeconds } from './use-playhead.ts';

export const SKIP_SECONDS = 5;
const FIRST_AB_LOOP_SECONDS = 4;

function currentPart(): Part | undefined {
  return rehearsal.routine?.parts.find(({ id }) => id === player.now()?.step.section.id);
}

function currentAbLoop(): TimeRange | null {
  const { routine, state } = rehearsal;
  return routine && state ? abLoopOf(routine, state) : null;
}

/** Goes to a track time in the current part, or as near to it as the loop allows. */
export function seekTo(seconds: number, thenBySeconds = 0): void {
  const [{ drill }, moment] = [player.state, player.now()];
  if (!drill || !moment) return;
  player.seek(cursorNear(drill, moment.cursor.pass, { sectionId: moment.step.section.id, seconds }, thenBySeconds));
}

export function skip(direction: 1 | -1): void {
  seekTo(playheadSeconds(), direction * SKIP_SECONDS);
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

/** Within a run it stays a run. Beyond it, the part is played in its own way. */
export function goToPart(partId: string): void {
  const [{ drill }, moment] = [player.state, player.now()];
  if (!drill || !moment) return;
  const section = drill.sections.find(({ id }) => id === partId);
  if (!section) {
    rehearsal.switchTo(partId);
    return;
  }
  // A chain may not have come to this part yet.
  let { pass } = moment.cursor;
  while (!sectionsOfPass(drill, pass).includes(section)) pass++;
  player.seek(cursorNear(drill, pass, { sectionId: partId, seconds: section.startSeconds }));
}

export function goToNeighbour(direction: 1 | -1): void {
  const [parts, part] = [rehearsal.routine?.parts ?? [], currentPart()];
  const neighbour = part && parts[parts.indexOf(part) + direction];
  if (neighbour) goToPart(neighbour.id);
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

export function setAbLoop(range: TimeRange | null): void {
  const part = currentPart();
  if (part) rehearsal.change({ abLoop: range && overlapOf(range, part) }, part.id);
}

/** A new loop takes in the few seconds around the playhead: people reach for it just after they have stumbled. */
export function toggleAbLoop(): void {
  const part = currentPart();
  if (!part || currentAbLoop()) {
    setAbLoop(null);
    return;
  }
  const length = Math.min(FIRST_AB_LOOP_SECONDS, lengthOf(part));
  const startSeconds = roundToMillisecond(
    clamp(playheadSeconds() - length / 2, part.startSeconds, part.endSeconds - length),
  );
  setAbLoop({ startSeconds, endSeconds: roundToMillisecond(startSeconds + length) });
}

/** Where a marker may go: inside the part, and not across the other one. */
export function markerBounds(range: TimeRange, edge: RangeEdge, part: TimeRange): [number, number] {
  const [earliest, latest] = edgeBounds(range, edge, part.endSeconds);
  return [Math.max(earliest, part.startSeconds), latest];
}

/** With no loop yet, the other marker starts at its end of the part. So A and then B can be tapped as the music plays. */
export function moveMarker(edge: RangeEdge, seconds: number): void {
  const part = currentPart();
  if (!part) return;
  const range = currentAbLoop() ?? part;
  setAbLoop(moveEdge(range, edge, clamp(seconds, ...markerBounds(range, edge, part)), part.endSeconds));
}
