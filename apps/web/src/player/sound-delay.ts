import { readStored, writeStored } from '../device/device-storage.ts';
import { Store } from '../store.ts';
import { player } from './app-player.ts';

const STORAGE_KEY = 'runthrough.soundDelayMs';

export const SOUND_DELAY_LIMITS = { min: 0, max: 1000 };

/** It belongs to this device and its speaker, not to the person, so it is kept in the browser. */
export const soundDelayMs = new Store(0);

export function setSoundDelay(milliseconds: number): void {
  player.device.extraDelaySeconds = milliseconds / 1000;
  soundDelayMs.set(milliseconds);
  writeStored(STORAGE_KEY, milliseconds);
}

export function restoreSoundDelay(): void {
  const stored = Number(readStored(STORAGE_KEY));
  if (stored > 0) setSoundDelay(Math.min(stored, SOUND_DELAY_LIMITS.max));
}
