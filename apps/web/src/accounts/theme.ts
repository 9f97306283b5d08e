import type { Preferences } from '@runthrough/shared';
import { writeStored } from '../device/device-storage.ts';

const STORAGE_KEY = 'runthrough.theme';

export const PAGE_COLORS = { light: '#f7f4ef', dark: '#131118' };

/** Runs before the first paint, so that a page does not flash in the wrong theme while the account loads. */
export const EARLY_THEME_SCRIPT = `try{document.documentElement.dataset.theme=JSON.parse(localStorage['${STORAGE_KEY}'])}catch{}`;

export function applyTheme(theme: Preferences['theme']): void {
  document.documentElement.dataset.theme = theme;
  writeStored(STORAGE_KEY, theme);
  // Phones paint their own bars in this colour.
  for (const tag of document.querySelectorAll<HTMLMetaElement>('meta[name="theme-color"]')) {
    const systemTheme = tag.media.includes('dark') ? 'dark' : 'light';
    tag.content = PAGE_COLORS[theme === 'system' ? systemTheme : theme];
  }
}
