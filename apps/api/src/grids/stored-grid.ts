import type { TrackRow, Transaction } from '@runthrough/server';
import { buildGrid, type Corrections, type Detection, NO_CORRECTIONS, NO_STEADY_BEAT } from '@runthrough/shared';
import { type Grid, GridCorrections, GridDetection } from '@runthrough/shared/api';
import { processingState } from '../http/processing-state.ts';

const FAILURE = 'The counts could not be found. Try again, or tap the tempo yourself.';

export interface StoredGrid {
  /** Null until the worker has listened. */
  detection: Detection | null;
  corrections: Corrections;
}

export async function storedGrid(db: Transaction, trackId: string): Promise<StoredGrid> {
  const row = await db.grid.findUnique({ where: { trackId } });
  return {
    detection: row?.detection ? GridDetection.parse(row.detection) : null,
    corrections: row?.corrections ? GridCorrections.parse(row.corrections) : NO_CORRECTIONS,
  };
}

/** The track's row comes first, here and in the worker, so the two take turns. */
export async function storeCorrections(tx: Transaction, trackId: string, changed: Corrections): Promise<TrackRow> {
  const corrections = { ...changed };
  const track = await tx.track.update({ where: { id: trackId }, data: { gridRevision: { increment: 1 } } });
  await tx.grid.upsert({ where: { trackId }, create: { trackId, corrections }, update: { corrections } });
  return track;
}

/** For a track that is made from an archive or another track. With a detection, it needs no listening to. */
export async function storeGrid(tx: Transaction, trackId: string, { detection, corrections }: StoredGrid) {
  await tx.grid.create({
    data: {
      trackId,
      detection: GridDetection.optional().parse(detection ?? undefined),
      corrections: { ...corrections },
    },
  });
  if (detection) await tx.track.update({ where: { id: trackId }, data: { gridStatus: 'ready' } });
}

export async function readGrid(db: Transaction, track: TrackRow): Promise<Grid> {
  const { detection, corrections } = await storedGrid(db, track.id);
  const heard = detection ?? NO_STEADY_BEAT;
  return {
    ...processingState(track.status === 'ready' ? { status: track.gridStatus, errorMessage: FAILURE } : track),
    ...buildGrid(heard, corrections, track.durationSeconds ?? 0),
    confidence: heard.confidence,
    corrections,
  };
}

export async function gridsOf(db: Transaction, tracks: { id: string }[]): Promise<Map<string, Grid>> {
  const grids = new Map<string, Grid>();
  for (const track of await db.track.findMany({ where: { id: { in: tracks.map(({ id }) => id) } } })) {
    grids.set(track.id, await readGrid(db, track));
  }
  return grids;
}
