import type { PartRow, Services, Transaction } from '@runthrough/server';
import { isSameRange, nextPartColor, nextPartTitle, searchTextOf } from '@runthrough/shared';
import type { NewPart, Part, PartChanges, PartPosition } from '@runthrough/shared/api';
import { partFor, routineFor } from '../access/access.ts';
import { noteChanges } from '../changes/note-changes.ts';
import { freshChanges } from '../http/fresh-changes.ts';
import { notFound } from '../http/refusal.ts';
import { editInRoutine, editRoutine } from '../routines/edit-routine.ts';
import type { Scope } from '../scope.ts';
import { processAgain } from '../tracks/tracks.ts';
import { assertNoDuplicate, assertPartCount, rangeOnTrack } from './part-rules.ts';
import { presentPart, WITH_CONTENTS } from './present-part.ts';
import { takeOverContents } from './split-contents.ts';

export const NEEDS_NEW_AUDIO = { status: 'processing', errorMessage: null } as const;

export async function readPart(scope: Scope, id: string): Promise<Part> {
  await partFor(scope, id, 'view');
  return presentPart(await scope.db.part.findUniqueOrThrow({ where: { id }, include: WITH_CONTENTS }));
}

export async function createPart(scope: Scope, routineId: string, fields: NewPart): Promise<Part> {
  await routineFor(scope, routineId, 'edit');
  const { trackId } = fields;
  const part = await editRoutine(scope, routineId, async (tx) => {
    const track = await tx.track.findUnique({ where: { id: trackId, routineId, deletedAt: null } });
    if (!track) throw notFound('song');
    const range = rangeOnTrack(track, fields);
    const others = await liveParts(tx, routineId);
    assertPartCount(others.length + 1, scope.config);
    assertNoDuplicate(others, { trackId, ...range });
    const title = fields.title ?? nextPartTitle(others.map((other) => other.title));
    const created = await tx.part.create({
      data: {
        routineId,
        trackId,
        ...range,
        title,
        searchText: searchTextOf(title),
        color: fields.color ?? nextPartColor(others.map((other) => other.color)),
        position: await makeRoom(tx, routineId, fields.beforePartId),
      },
    });
    await noteChanges(tx, scope, routineId, [created.id]);
    if (fields.splitFromPartId) await takeOverContents(tx, created, fields.splitFromPartId);
    return tx.part.findUniqueOrThrow({ where: { id: created.id }, include: WITH_CONTENTS });
  });
  await scope.queue.add('part-audio', { partId: part.id });
  return presentPart(part);
}

export async function changePart(scope: Scope, id: string, changes: PartChanges): Promise<Part> {
  const { routineId } = await partFor(scope, id, 'edit');
  const isTrimmed = await editInRoutine(scope, routineId, id, async (tx) => {
    const part = await tx.part.findUniqueOrThrow({ where: { id }, include: { track: true } });
    const { startSeconds, endSeconds, ...labels } = freshChanges(part, changes);
    await tx.part.update({ where: { id }, data: { ...labels, searchText: searchTextOf(labels.title ?? part.title) } });
    const wanted = { startSeconds: startSeconds ?? part.startSeconds, endSeconds: endSeconds ?? part.endSeconds };
    if (isSameRange(wanted, part)) return false;

    const range = rangeOnTrack(part.track, wanted);
    assertNoDuplicate(await liveParts(tx, routineId, id), { trackId: part.trackId, ...range });
    await tx.part.update({ where: { id }, data: { ...range, ...NEEDS_NEW_AUDIO, audioRevision: { increment: 1 } } });
    return true;
  });
  if (isTrimmed) await scope.queue.add('part-audio', { partId: id });
  return readPart(scope, id);
}

/** It names a neighbour rather than a whole order, so two people's reorders both take effect. */
export async function positionPart(scope: Scope, id: string, { beforePartId }: PartPosition): Promise<Part> {
  const { routineId } = await partFor(scope, id, 'edit');
  await editInRoutine(scope, routineId, id, async (tx) =>
    tx.part.update({ where: { id }, data: { position: await makeRoom(tx, routineId, beforePartId) } }),
  );
  return readPart(scope, id);
}

export async function retryPart(scope: Scope, id: string): Promise<Part> {
  const part = await partFor(scope, id, 'edit');
  if (part.status === 'failed') {
    const track = await scope.db.track.findUniqueOrThrow({ where: { id: part.trackId } });
    await (track.status === 'failed' ? processAgain(scope, track) : cutAgain(scope, part));
  }
  return readPart(scope, id);
}

export async function cutAgain({ db, queue, events }: Services, { id, routineId }: PartRow): Promise<void> {
  await db.part.update({ where: { id }, data: NEEDS_NEW_AUDIO });
  await queue.add('part-audio', { partId: id });
  await events.publish(routineId);
}

export async function trashPart(scope: Scope, id: string): Promise<void> {
  const { routineId } = await partFor(scope, id, 'edit');
  await editInRoutine(scope, routineId, id, (tx) => tx.part.update({ where: { id }, data: { deletedAt: new Date() } }));
}

/** A part cannot be heard without its song, so that comes back with it. */
export async function restorePart(scope: Scope, id: string): Promise<Part> {
  const part = await partFor(scope, id, 'restore');
  await editInRoutine(scope, part.routineId, id, async (tx) => {
    const others = await liveParts(tx, part.routineId, id);
    assertPartCount(others.length + 1, scope.config);
    assertNoDuplicate(others, part, 'Trim or delete that part first.');
    await tx.part.update({ where: { id }, data: { deletedAt: null, track: { update: { deletedAt: null } } } });
  });
  return readPart(scope, id);
}

function liveParts(tx: Transaction, routineId: string, exceptId?: string): Promise<PartRow[]> {
  return tx.part.findMany({ where: { routineId, deletedAt: null, id: { not: exceptId } } });
}

/** Frees a position. Parts in the trash keep theirs, so that they come back where they were. */
async function makeRoom(tx: Transaction, routineId: string, beforePartId?: string | null): Promise<number> {
  if (!beforePartId) {
    const { _max } = await tx.part.aggregate({ where: { routineId }, _max: { position: true } });
    return (_max.position ?? -1) + 1;
  }
  const next = await tx.part.findUnique({ where: { id: beforePartId, routineId } });
  if (!next) throw notFound('part');
  await tx.part.updateMany({
    where: { routineId, position: { gte: next.position } },
    data: { position: { increment: 1 } },
  });
  return next.position;
}
