import type { TickSound } from './timeline/tick-sounds.ts';
import type { ChosenLooks } from './waveform/look.ts';

export const THEMES = ['system', 'light', 'dark'] as const;

export interface Preferences {
  theme: (typeof THEMES)[number];
  tickSound: TickSound;
  showsTips: boolean;
  evensOutLoudness: boolean;
  playsCues: boolean;
  waveforms: ChosenLooks;
}

export const DEFAULT_PREFERENCES: Preferences = {
  theme: 'system',
  tickSound: 'wood',
  showsTips: true,
  evensOutLoudness: false,
  playsCues: true,
  waveforms: {},
};
