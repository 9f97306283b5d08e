import type { Me, Routine } from '@runthrough/shared/api';
import { useSearchParams } from 'next/navigation';
import { useEffect } from 'react';
import { useKnownMe, useSignedInMe } from '../accounts/known-me.ts';
import { readStored, writeStored } from '../device/device-storage.ts';

const STORAGE_KEY = 'runthrough.troupe';

export type MyTroupe = Me['troupes'][number] & { canEdit: boolean };

export const nameOfTroupe = ({ name, isPersonal }: Me['troupes'][number]) => (isPersonal ? 'Routines' : name);

/** The troupe that the page's address names, or else the one that was last open on this device. */
export function useTroupe(): MyTroupe {
  const { troupes } = useSignedInMe();
  const namedId = useSearchParams().get('troupe');
  const troupe =
    troupes.find(({ id }) => id === namedId) ??
    troupes.find(({ id }) => id === readStored(STORAGE_KEY)) ??
    // A dancer is here for the troupe's routines, and may never make one of their own.
    troupes.find(({ role }) => role === 'dancer') ??
    troupes.find(({ isPersonal }) => isPersonal);
  if (!troupe) throw new Error('This account has no troupe of its own');
  useEffect(() => {
    if (troupe.id === namedId) writeStored(STORAGE_KEY, namedId);
  }, [troupe.id, namedId]);
  return { ...troupe, canEdit: troupe.role !== 'dancer' };
}

/** Who is looking at a routine, and whether there is anybody else in its troupe. Undefined for a visitor. */
export function useCompany({ troupeId }: Pick<Routine, 'troupeId'>) {
  const me = useKnownMe();
  const troupe = me?.troupes.find(({ id }) => id === troupeId);
  return me && troupe ? { userId: me.id, troupe, isShared: !troupe.isPersonal } : undefined;
}
