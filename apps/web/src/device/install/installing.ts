import { Store } from '../../store.ts';

/** Chromium's offer to install the app. Other browsers make none. */
export const installOffer = new Store<{ prompt(): Promise<unknown> } | null>(null);

globalThis.addEventListener?.('beforeinstallprompt', (event) => installOffer.set(event as never));
globalThis.addEventListener?.('appinstalled', () => installOffer.set(null));

/** An iPhone or an iPad, in a browser. There the app can only be installed by hand. */
export function couldAddToHomeScreen(): boolean {
  const { standalone, maxTouchPoints } = navigator as Navigator & { standalone?: boolean };
  // Safari on a Mac has `standalone` too.
  return standalone === false && maxTouchPoints > 0;
}
