import { lookOf, type WaveformLook, type WaveformPlace } from '@runthrough/shared';
import { preferences } from '../accounts/preferences.ts';
import { useStore } from '../ui/use-store.ts';

export function useLook(place: WaveformPlace): WaveformLook {
  return lookOf(
    place,
    useStore(preferences, ({ waveforms }) => waveforms),
  );
}
