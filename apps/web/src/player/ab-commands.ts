import {
  abLoopOf,
  clamp,
  edgeBounds,
  lengthOf,
  MIN_PART_SECONDS,
  moveEdge,
  overlapOf,
  type RangeEdge,
  roundToMillisecond,
  type Session,
  type TimeRange,
} from '@runthrough/shared';
import type { Part } from '@runthrough/shared/api';
import { snapperFor } from '../counts/snapping.ts';
import { trackOf } from '../songs/track-of.ts';
import { player } from './app-player.ts';
import { rehearsal } from './rehearsal.ts';
import { playheadSeconds } from './use-playhead.ts';

const FIRST_AB_LOOP_SECONDS = 4;

export function currentPart(): Part | undefined {
  const partId = rehearsal.state?.detour?.partId ?? player.now()?.step.section.id;
  return rehearsal.routine?.parts.find(({ id }) => id === partId);
}

export function currentAbLoop(): TimeRange | null {
  const { routine, state } = rehearsal;
  return routine && state ? abLoopOf(routine, state) : null;
}

/** For a part that is played alone it is one of its settings. Within a run it is a detour. */
export function setAbLoop(wanted: TimeRange | null): void {
  const [part, session] = [currentPart(), rehearsal.state];
  if (!part || !session) return;
  const range = wanted && overlapOf(wanted, part);
  const { detour } = session;
  const isRun = part.id !== session.targetId || (player.state.drill?.sections.length ?? 0) > 1;

  if (!isRun && !detour) rehearsal.change({ abLoop: range });
  else if (range)
    rehearsal.setDetour({ partId: part.id, range, runPass: detour?.runPass ?? player.now()?.cursor.pass ?? 0 });
  else if (detour) returnToRun(detour);
}

function returnToRun({ partId, runPass }: NonNullable<Session['detour']>): void {
  const place = { sectionId: partId, seconds: playheadSeconds() };
  rehearsal.setDetour(undefined);
  rehearsal.refresh();
  player.seek({ pass: runPass, phase: 'music', place });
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
  const snapper = snapperFor(trackOf(rehearsal.routine, part), part);
  const start = snapper.nearest(startSeconds, { ...part, endSeconds: part.endSeconds - MIN_PART_SECONDS });
  const end = snapper.nearest(roundToMillisecond(start + length), { ...part, startSeconds: start + MIN_PART_SECONDS });
  setAbLoop({ startSeconds: start, endSeconds: end });
}

/** Where a point may go: inside the part, and not across the other one. */
export function abPointBounds(range: TimeRange, edge: RangeEdge, part: TimeRange): [number, number] {
  const [earliest, latest] = edgeBounds(range, edge, part.endSeconds);
  return [Math.max(earliest, part.startSeconds), latest];
}

/** With no loop yet, the other point starts at its end of the part. So A and then B can be tapped as the music plays. */
export function markAbPoint(edge: RangeEdge): void {
  const part = currentPart();
  if (!part) return;
  const [startSeconds, endSeconds] = abPointBounds(currentAbLoop() ?? part, edge, part);
  moveAbPoint(
    edge,
    snapperFor(trackOf(rehearsal.routine, part), part).nearest(playheadSeconds(), { startSeconds, endSeconds }),
  );
}

export function moveAbPoint(edge: RangeEdge, seconds: number): void {
  const part = currentPart();
  if (!part) return;
  const range = currentAbLoop() ?? part;
  setAbLoop(moveEdge(range, edge, clamp(seconds, ...abPointBounds(range, edge, part)), part.endSeconds));
}
