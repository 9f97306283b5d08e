import { Store } from '../store.ts';

const VIEWS = ['mini', 'full', 'stage'] as const;
type View = (typeof VIEWS)[number];

/** How large the player is shown. Each larger view has its own history entry, so a phone's back gesture shrinks it. */
class PlayerView extends Store<View> {
  show(view: View): void {
    const [from, to] = [VIEWS.indexOf(this.state), VIEWS.indexOf(view)];
    addEventListener('popstate', this.#followHistory);
    for (const larger of VIEWS.slice(from + 1, to + 1)) history.pushState({ playerView: larger }, '');
    if (to < from && history.state?.playerView === this.state) history.go(to - from);
    this.set(view);
  }

  readonly #followHistory = () => this.set(history.state?.playerView ?? 'mini');
}

export const playerView = new PlayerView('mini');
