import type { Routine } from '@runthrough/shared/api';
import { ApiError, api } from '../../api/request.ts';
import { paths } from '../../app/paths.ts';
import { readStored, writeStored } from '../../device/device-storage.ts';
import { showError, tell } from '../../ui/toasts.tsx';

/** Holds the token of a link whose copy is waiting for its visitor to sign in. */
const STORAGE_KEY = 'runthrough.copying';

export function copyRoutine(token: string): void {
  copy(token, () => {
    writeStored(STORAGE_KEY, token);
    location.assign(paths.signInThenGo(location.pathname));
  });
}

/** Someone who has come back without signing in is left in peace. */
export function resumeCopying(token: string): void {
  if (readStored(STORAGE_KEY) !== token) return;
  writeStored(STORAGE_KEY, null);
  if (document.referrer.includes('/sign-')) copy(token, () => undefined);
}

async function copy(token: string, onNotSignedIn: () => void): Promise<void> {
  tell('Copying it to your routines…');
  try {
    location.assign(paths.routine((await api.post<Routine>(`/shared/${token}/copy`)).id));
  } catch (error) {
    if (error instanceof ApiError && error.code === 'not-signed-in') onNotSignedIn();
    else showError(error);
  }
}
