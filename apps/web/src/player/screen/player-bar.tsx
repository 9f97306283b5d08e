import {
  CassetteTape,
  ChevronDown,
  Flag,
  Keyboard,
  type LucideIcon,
  Maximize,
  MessageCircle,
  Metronome,
  SlidersHorizontal,
  Smartphone,
  Video,
} from 'lucide-react';
import { useGrid } from '../../counts/grid-query.ts';
import { isVisiting } from '../../publishing/visitors/link-id.ts';
import { trackOf } from '../../songs/track-of.ts';
import { playTape } from '../../tapes/tape-sheet.tsx';
import { useCompany } from '../../troupes/use-troupe.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { Menu, MenuItem } from '../../ui/menu.tsx';
import { useStore } from '../../ui/use-store.ts';
import { playableVideosOf, shownIn, viewing } from '../../videos/viewing.ts';
import type { NowRehearsing } from '../now-rehearsing.ts';
import { playerView } from '../player-view.ts';
import type { PanelName } from '../settings/panels.ts';
import styles from './rehearsal-view.module.css';

export function PlayerBar({ onShowPanel, ...now }: NowRehearsing & { onShowPanel(panel: PanelName): void }) {
  const { routine, part } = now;
  const isMember = !isVisiting(routine.id);
  const isShared = useCompany(routine)?.isShared;
  const hasCounts = useGrid(trackOf(routine, part)) !== undefined;
  const isWatching = shownIn(routine, part, useStore(viewing)) !== undefined;
  const hasVideos = playableVideosOf(routine, part).length > 0;

  return (
    <div className={styles.bar}>
      <IconButton label="Shrink the player" icon={ChevronDown} onPress={() => playerView.show('mini')} />
      <p className={styles.routine}>{routine.title}</p>
      {hasVideos && (
        <BarButton
          label="Video"
          icon={Video}
          onPress={() => (isWatching ? onShowPanel('videos') : viewing.change({ isOpen: true }))}
        />
      )}
      {isMember && <BarButton label="Practice tape" icon={CassetteTape} onPress={() => playTape(now)} />}
      <BarButton label="Stage view" icon={Maximize} onPress={() => playerView.show('stage')} />
      <Menu label="Player options">
        {isShared && (
          <MenuItem icon={MessageCircle} onAction={() => onShowPanel('comments')}>
            Comments
          </MenuItem>
        )}
        {isMember && !hasVideos && (
          <MenuItem icon={Video} onAction={() => onShowPanel('videos')}>
            Add a video
          </MenuItem>
        )}
        {routine.canEdit && (
          <MenuItem icon={Flag} onAction={() => onShowPanel('markers')}>
            Markers
          </MenuItem>
        )}
        {routine.canEdit && !hasCounts && (
          <MenuItem icon={Metronome} onAction={() => onShowPanel('counts')}>
            Set the counts
          </MenuItem>
        )}
        <MenuItem icon={SlidersHorizontal} onAction={() => onShowPanel('sound')}>
          Sound and cues
        </MenuItem>
        {isMember && (
          <MenuItem icon={Smartphone} onAction={() => onShowPanel('remote')}>
            Remote control
          </MenuItem>
        )}
        <MenuItem icon={Keyboard} onAction={() => onShowPanel('keys')}>
          Keys and pedals
        </MenuItem>
      </Menu>
    </div>
  );
}

/** It says its name where there is room. */
function BarButton({ label, ...props }: { label: string; icon: LucideIcon; onPress(): void }) {
  return (
    <Button tone="quiet" aria-label={label} className={styles.barButton} {...props}>
      <span>{label}</span>
    </Button>
  );
}
