import { CountsPanel } from '../../counts/counts-panel.tsx';
import { useGrid } from '../../counts/grid-query.ts';
import { SnapChoice } from '../../counts/snap-choice.tsx';
import { trackOf } from '../../songs/track-of.ts';
import { Switch } from '../../ui/switch.tsx';
import { player } from '../app-player.ts';
import type { NowRehearsing } from '../now-rehearsing.ts';
import { rehearsal } from '../rehearsal.ts';
import { CountInSettings } from './count-in-settings.tsx';

export function CountSettings({ routine, part, session: { settings } }: NowRehearsing) {
  const track = trackOf(routine, part);
  const grid = useGrid(track);
  if (!track) return null;
  return (
    <CountsPanel track={track} canCorrect={routine.canEdit} onToggle={() => player.toggle()}>
      <Switch
        label="Click"
        hint="On every count, higher on 1"
        isOn={settings.hasClick}
        onChange={(hasClick) => rehearsal.change({ hasClick })}
      />
      {grid && <CountInSettings grid={grid} settings={settings} />}
      {grid && <SnapChoice grid={grid} />}
    </CountsPanel>
  );
}
