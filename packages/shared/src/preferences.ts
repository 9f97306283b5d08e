import type { TickSound } from './timeline/tick-sounds.ts';

export const THEMES = ['system', 'light', 'dark'] as const;

export interface Preferences {
  theme: (typeof THEMES)[number];
  tickSound: TickSound;
  showsTips: boolean;
}

export const DEFAULT_PREFERENCES: Preferences = { theme: 'system', tickSound: 'wood', showsTips: true };
