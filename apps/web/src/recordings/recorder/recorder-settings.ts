import { readStored, writeStored } from '../../device/device-storage.ts';
import type { TriggerSettings } from '../../microphone/trigger.ts';

const STORAGE_KEY = 'runthrough.recorder';

export interface RecorderSettings extends TriggerSettings {
  mode: 'by-hand' | 'by-sound' | 'echo';
  sound: 'voice' | 'raw';
  /** Zero for none. */
  limitSeconds: number;
  echoSpeedPercent: number;
}

const DEFAULTS: RecorderSettings = {
  mode: 'by-hand',
  sound: 'voice',
  limitSeconds: 0,
  echoSpeedPercent: 100,
  trigger: 'level',
  levelDbfs: -30,
  riseDecibels: 12,
  voiceMode: 2,
  quietSeconds: 1.5,
  timeoutSeconds: 30,
};

/** They stay on the device, since they depend on its microphone and its room. */
export function keptSettings(): RecorderSettings {
  return { ...DEFAULTS, ...(readStored(STORAGE_KEY) as Partial<RecorderSettings> | null) };
}

export function keepSettings(settings: RecorderSettings): void {
  writeStored(STORAGE_KEY, settings);
}
