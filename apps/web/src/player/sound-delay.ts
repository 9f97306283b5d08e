import { Store } from '../store.ts';
import { player } from './app-player.ts';

const STORAGE_KEY = 'runthrough.soundDelayMs';

export const SOUND_DELAY_LIMITS = { min: 0, max: 1000 };

/** It belongs to this device and its speaker, not to the person, so it is kept in the browser. */
export const soundDelayMs = new Store(0);

export function setSoundDelay(milliseconds: number): void {
  player.device.extraDelaySeconds = milliseconds / 1000;
  soundDelayMs.set(milliseconds);
  withStorage((storage) => storage.setItem(STORAGE_KEY, String(milliseconds)));
}

export function restoreSoundDelay(): void {
  withStorage((storage) => {
    const stored = Number(storage.getItem(STORAGE_KEY));
    if (stored > 0) setSoundDelay(Math.min(stored, SOUND_DELAY_LIMITS.max));
  });
}

function withStorage(use: (storage: Storage) => void): void {
  try {
    use(localStorage);
  } catch {
    // Where storage is blocked, the delay lasts until the page is closed.
  }
}
