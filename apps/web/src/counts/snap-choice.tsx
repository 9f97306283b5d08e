import { type CountGrid, PHRASE_NAMES } from '@runthrough/shared';
import { Segmented } from '../ui/segmented.tsx';
import { useStore } from '../ui/use-store.ts';
import { capitalised } from './phrase-words.ts';
import { setSnapUnit, snapUnit } from './snapping.ts';

export function SnapChoice({ grid }: { grid: CountGrid }) {
  const options = [
    { value: 'off', label: 'Off' },
    { value: 'beats', label: 'Beats' },
    { value: 'bars', label: 'Bars' },
    { value: 'phrases', label: capitalised(PHRASE_NAMES[grid.countsPerPhrase].many) },
  ] as const;
  return <Segmented label="Snap to" options={options} value={useStore(snapUnit)} onChange={setSnapUnit} />;
}
