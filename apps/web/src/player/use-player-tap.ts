import type { Tap } from '../meters/tap.ts';
import { useStore } from '../ui/use-store.ts';
import { player } from './app-player.ts';

/** Undefined unless something is playing. */
export function usePlayerTap(): Tap | undefined {
  return useStore(player, ({ status }) => (status === 'playing' ? player.device.speaker?.tap : undefined));
}
