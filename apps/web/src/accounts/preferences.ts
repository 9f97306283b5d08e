import { DEFAULT_PREFERENCES, type Preferences } from '@runthrough/shared';
import { personalOutbox } from '../offline/personal-outbox.ts';
import { Store } from '../store.ts';
import { showError } from '../ui/toasts.tsx';
import { applyTheme } from './theme.ts';

/** The account's preferences. A change holds at once, and is saved behind the scenes. */
class PreferenceStore extends Store<Preferences> {
  #hasAccount = false;

  /** Takes the server's, except for changes that have not reached it yet. */
  adopt(saved: Preferences): void {
    this.#hasAccount = true;
    this.#apply({ ...saved, ...personalOutbox.unsentPreferences });
  }

  change(changes: Partial<Preferences>): void {
    // A visitor's last as long as the page, and leave the theme that an account has set here alone.
    if (!this.#hasAccount) {
      this.set({ ...this.state, ...changes });
      return;
    }
    this.#apply({ ...this.state, ...changes });
    personalOutbox
      .put({ kind: 'preferences', changes: { ...personalOutbox.unsentPreferences, ...changes } })
      .catch(showError);
  }

  #apply(next: Preferences): void {
    applyTheme(next.theme);
    this.set(next);
  }
}

export const preferences = new PreferenceStore(DEFAULT_PREFERENCES);
