import { TICK_SOUNDS, type TickSound } from '@runthrough/shared';
import { preferences } from '../../accounts/preferences.ts';
import { tickBuffer } from '../../audio/tick-buffers.ts';
import { Segmented } from '../../ui/segmented.tsx';
import { useStore } from '../../ui/use-store.ts';
import { player } from '../app-player.ts';

const NAMES: Record<TickSound, string> = { wood: 'Wood', beep: 'Beep', click: 'Click', bell: 'Bell', none: 'Silent' };
const OPTIONS = TICK_SOUNDS.map((value) => ({ value, label: NAMES[value] }));

export function TickSoundChoice({ isLabelHidden }: { isLabelHidden?: boolean }) {
  const chosen = useStore(preferences, ({ tickSound }) => tickSound);

  function choose(tickSound: TickSound) {
    preferences.change({ tickSound });
    if (tickSound !== 'none') player.sample(tickBuffer(tickSound, false));
  }

  return (
    <Segmented label="Tick sound" isLabelHidden={isLabelHidden} options={OPTIONS} value={chosen} onChange={choose} />
  );
}
