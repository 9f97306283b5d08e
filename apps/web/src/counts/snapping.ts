import { SNAP_UNITS, type Snapper, type SnapUnit, snapperOf, type TimeRange } from '@runthrough/shared';
import type { Track } from '@runthrough/shared/api';
import { readStored, writeStored } from '../device/device-storage.ts';
import { Store } from '../store.ts';
import { knownGrid } from './grid-query.ts';

const STORAGE_KEY = 'runthrough.snapTo';

/** A finger wants other help than a mouse, so it is kept on the device. */
export const snapUnit = new Store<SnapUnit>(SNAP_UNITS.find((unit) => unit === readStored(STORAGE_KEY)) ?? 'beats');

export function setSnapUnit(unit: SnapUnit): void {
  snapUnit.set(unit);
  writeStored(STORAGE_KEY, unit);
}

export function snapperFor(track: Track | undefined, whole: TimeRange): Snapper {
  return snapperOf(knownGrid(track), snapUnit.state, whole);
}
