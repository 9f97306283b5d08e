import { Store } from '../store.ts';

type View = 'mini' | 'full';

/** How large the player is shown. The full view has its own history entry, so a phone's back gesture shrinks it. */
class PlayerView extends Store<View> {
  show(view: View): void {
    if (view === this.state) return;
    addEventListener('popstate', this.#followHistory);
    if (view === 'full') history.pushState({ playerView: view }, '');
    else if (history.state?.playerView) history.back();
    this.set(view);
  }

  readonly #followHistory = () => this.set(history.state?.playerView ?? 'mini');
}

export const playerView = new PlayerView('mini');
