import type { Me } from '@runthrough/shared/api';
import { readStored, writeStored } from '../device/device-storage.ts';
import { keptRoutineIds } from './kept-copy.ts';
import { keptRoutines } from './kept-routines.ts';
import { canWorkOffline } from './service-worker-link.ts';

const STORAGE_KEY = 'runthrough.account';

/** Notes who is signed in, for a start with no server, and removes what anybody else has kept. Null is nobody. */
export async function noteAccount(me: Me | null): Promise<void> {
  if (!canWorkOffline()) return;
  writeStored(STORAGE_KEY, me);
  // A private window may refuse the caches, and then has nothing to remove.
  await keptRoutines.removeOthersThan(me?.id ?? null).catch(() => undefined);
}

/** Only while there is something to rehearse without the server. */
export async function readKeptAccount(): Promise<Me | undefined> {
  const hasCopies = canWorkOffline() && (await keptRoutineIds()).length > 0;
  return (hasCopies && (readStored(STORAGE_KEY) as Me | null)) || undefined;
}
