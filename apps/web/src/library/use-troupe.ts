import type { Me } from '@runthrough/shared/api';
import { useSearchParams } from 'next/navigation';
import { useSignedInMe } from '../accounts/session.ts';

export type MyTroupe = Me['troupes'][number] & { canEdit: boolean };

/** The troupe that the page's address names, or else this person's own. */
export function useTroupe(): MyTroupe {
  const { troupes } = useSignedInMe();
  const wantedId = useSearchParams().get('troupe');
  const troupe = troupes.find(({ id }) => id === wantedId) ?? troupes.find(({ isPersonal }) => isPersonal);
  if (!troupe) throw new Error('This account has no troupe of its own');
  return { ...troupe, canEdit: troupe.role !== 'dancer' };
}
