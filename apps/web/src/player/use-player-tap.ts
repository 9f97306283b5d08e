import { useStore } from '../ui/use-store.ts';
import type { Tap } from '../waveform/meters/tap.ts';
import { player } from './app-player.ts';

/** Undefined unless something is playing. */
export function usePlayerTap(): Tap | undefined {
  return useStore(player, ({ status }) => (status === 'playing' ? player.device.speaker?.tap : undefined));
}
