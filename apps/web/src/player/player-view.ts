import { Store } from '../store.ts';
import type { PanelName } from './settings/panels.ts';

const SIZES = ['mini', 'full', 'stage'] as const;
type Size = (typeof SIZES)[number];

type Sheet = PanelName | 'tape';

interface View {
  size: Size;
  sheet: Sheet | null;
}

const MINI: View = { size: 'mini', sheet: null };

/** How the player is shown. Each layer has its own history entry, so a phone's back gesture peels off one at a time. */
class PlayerView extends Store<View> {
  show(size: Size): void {
    this.#go({ size, sheet: null });
  }

  showSheet(sheet: Sheet | null): void {
    this.#go({ ...this.state, sheet });
  }

  #go(view: View): void {
    addEventListener('popstate', this.#followHistory);
    const [from, to] = [layersOf(this.state), layersOf(view)];
    if (to.length < from.length) {
      // A page that was opened from under the player has taken the top of the history.
      if (history.state?.playerView) history.go(to.length - from.length);
    } else {
      // A reload keeps the entry of a view that is no longer shown, so the current one is always written anew.
      history.replaceState({ ...history.state, playerView: to[from.length - 1] }, '');
      for (const layer of to.slice(from.length)) history.pushState({ playerView: layer }, '');
    }
    this.set(view);
  }

  readonly #followHistory = () => this.set(history.state?.playerView ?? MINI);
}

/** The views that lie on top of the page, ending with this one. */
function layersOf(view: View): View[] {
  const sizes = SIZES.slice(1, SIZES.indexOf(view.size) + 1).map((size) => ({ size, sheet: null }));
  return view.sheet ? [...sizes, view] : sizes;
}

export const playerView = new PlayerView(MINI);
