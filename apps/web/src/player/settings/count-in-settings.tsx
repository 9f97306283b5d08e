import type { CountGrid } from '@runthrough/shared';
import type { PlayerSettings } from '@runthrough/shared/api';
import { Segmented } from '../../ui/segmented.tsx';
import { Switch } from '../../ui/switch.tsx';
import { rehearsal } from '../rehearsal.ts';

export function CountInSettings({ grid, settings }: { grid: CountGrid; settings: PlayerSettings }) {
  const bar = grid.countsPerPhrase % 3 === 0 ? 3 : 4;
  const lastBar = Array.from({ length: bar }, (_, index) => grid.countsPerPhrase - bar + index + 1);
  // One that was set before the phrases changed their length is still shown.
  const options = [...new Set([0, bar, 2 * bar, settings.countInCounts])].map((value) => ({
    value,
    label: { 0: 'Off', [bar]: lastBar.join(', ') }[value] ?? `${value} counts`,
  }));
  return (
    <>
      <Segmented
        label="Count-in"
        options={options}
        value={settings.countInCounts}
        onChange={(countInCounts) => rehearsal.change({ countInCounts })}
      />
      {settings.countInCounts > 0 && (
        <Switch
          label="Count in every pass"
          hint="Otherwise only when you press play"
          isOn={settings.countInEveryPass}
          onChange={(countInEveryPass) => rehearsal.change({ countInEveryPass })}
        />
      )}
    </>
  );
}
