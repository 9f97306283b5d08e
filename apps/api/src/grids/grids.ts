import type { Transaction } from '@runthrough/server';
import { queueTrackStep } from '@runthrough/server';
import { type Corrections, isCorrected, shiftCorrections } from '@runthrough/shared';
import type { Grid } from '@runthrough/shared/api';
import { trackFor } from '../access/access.ts';
import { editRoutine } from '../routines/edit-routine.ts';
import type { Scope } from '../scope.ts';
import { readGrid, storeCorrections, storedGrid } from './stored-grid.ts';

export async function correctGrid(scope: Scope, trackId: string, changes: Partial<Corrections>): Promise<Grid> {
  const { routineId } = await trackFor(scope, trackId, 'edit');
  return editRoutine(scope, routineId, async (tx) => {
    const { corrections } = await storedGrid(tx, trackId);
    return readGrid(tx, await storeCorrections(tx, trackId, { ...corrections, ...changes }));
  });
}

export async function retryGrid(scope: Scope, trackId: string): Promise<Grid> {
  const { routineId } = await trackFor(scope, trackId, 'edit');
  const data = { gridStatus: 'processing', gridRevision: { increment: 1 } } as const;
  await editRoutine(scope, routineId, (tx) =>
    tx.track.updateMany({ where: { id: trackId, gridStatus: 'failed' }, data }),
  );
  await queueTrackStep(scope.queue, 'track-grid', trackId);
  return readGrid(scope.db, await trackFor(scope, trackId, 'edit'));
}

/** A new mix is counted as the old one was, unless it has corrections of its own. */
export async function handOnCorrections(tx: Transaction, fromId: string, toId: string, offsetSeconds: number) {
  const [from, to] = [await storedGrid(tx, fromId), await storedGrid(tx, toId)];
  if (isCorrected(from.corrections) && !isCorrected(to.corrections)) {
    await storeCorrections(tx, toId, shiftCorrections(from.corrections, offsetSeconds));
  }
}
