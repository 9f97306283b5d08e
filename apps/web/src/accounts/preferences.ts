import { DEFAULT_PREFERENCES, type Preferences } from '@runthrough/shared';
import type { Me } from '@runthrough/shared/api';
import { api } from '../api/request.ts';
import { noteAccount } from '../offline/kept-account.ts';
import { Store } from '../store.ts';
import { Autosaver } from '../ui/autosaver.ts';
import { applyTheme } from './theme.ts';

const saver = () => Autosaver.for<Partial<Preferences>>('preferences');

/** The account's preferences. A change holds at once, and is saved behind the scenes. */
class PreferenceStore extends Store<Preferences> {
  #hasAccount = false;

  /** Takes the server's, except for changes that have not reached it yet. */
  adopt(saved: Preferences): void {
    this.#hasAccount = true;
    this.#apply({ ...saved, ...saver().state.value });
  }

  change(changes: Partial<Preferences>): void {
    // A visitor's last as long as the page, and leave the theme that an account has set here alone.
    if (!this.#hasAccount) {
      this.set({ ...this.state, ...changes });
      return;
    }
    this.#apply({ ...this.state, ...changes });
    saver().change({ ...saver().state.value, ...changes }, async (unsaved) =>
      noteAccount(await api.patch<Me>('/me', { preferences: unsaved })),
    );
    saver().flush();
  }

  #apply(next: Preferences): void {
    applyTheme(next.theme);
    this.set(next);
  }
}

export const preferences = new PreferenceStore(DEFAULT_PREFERENCES);
