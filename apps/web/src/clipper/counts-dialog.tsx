import type { Track } from '@runthrough/shared/api';
import { useEffect } from 'react';
import { CountsPanel } from '../counts/counts-panel.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Switch } from '../ui/switch.tsx';
import { useStore } from '../ui/use-store.ts';
import { hasClick, toggleSong } from './audition.ts';

export function CountsDialog({ track, onClose }: { track: Track; onClose(): void }) {
  // Its switch is here, so it must not go on sounding without it.
  useEffect(() => () => hasClick.set(false), []);
  return (
    <Dialog title="Counts" onClose={onClose}>
      <CountsPanel track={track} canCorrect onToggle={() => toggleSong(track)}>
        <Switch
          label="Click"
          hint="On every count, higher on 1"
          isOn={useStore(hasClick)}
          onChange={(isOn) => hasClick.set(isOn)}
        />
      </CountsPanel>
    </Dialog>
  );
}
