import { useEffect, useState } from 'react';
import { Dialog as AriaDialog, Modal } from 'react-aria-components';
import { recorderView } from '../../recordings/recorder/recorder-view.ts';
import { TapeSheet } from '../../tapes/tape-sheet.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { onDemand } from '../../ui/on-demand.tsx';
import { partColorStyle } from '../../ui/part-color.ts';
import { useMediaQuery } from '../../ui/use-media-query.ts';
import { useShortcuts } from '../../ui/use-shortcuts.ts';
import { useStore } from '../../ui/use-store.ts';
import { player } from '../app-player.ts';
import type { NowRehearsing } from '../now-rehearsing.ts';
import { playerView } from '../player-view.ts';
import { PANEL_TITLES, type PanelName } from '../settings/panels.ts';
import { SHORTCUT_ACTIONS } from '../shortcuts.ts';
import styles from './player-screen.module.css';
import { RehearsalView } from './rehearsal-view.tsx';
import { StageView } from './stage-view.tsx';

const HAS_ROOM_FOR_PANEL = '(min-width: 1000px) and (min-height: 640px)';

const PanelContent = onDemand(async () => (await import('../settings/panel-content.tsx')).PanelContent);

/** The player filling the window. It is done with CSS, since an iPhone has no full screen for elements. */
export function PlayerScreen(now: NowRehearsing) {
  const { size, sheet } = useStore(playerView);
  const panel = sheet === 'tape' ? null : sheet;
  const isOnStage = size === 'stage';
  const hasSidePanel = useMediaQuery(HAS_ROOM_FOR_PANEL) && !isOnStage;
  const [side, setSide] = useState<PanelName>('speed');
  const showPanel = (name: PanelName) => (hasSidePanel ? setSide(name) : playerView.showSheet(name));
  const colour = partColorStyle(now.part.color);

  // The settings are fetched once the music has had the network.
  const isLoading = useStore(player, ({ status }) => status === 'loading');
  useEffect(() => void (isLoading || PanelContent.preload()), [isLoading]);

  useShortcuts(useStore(recorderView) || sheet === 'tape' ? {} : { ...SHORTCUT_ACTIONS, '?': () => showPanel('keys') });

  const sidePanel = hasSidePanel && (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and may hold nothing else that takes the focus
    <section aria-label={PANEL_TITLES[side]} tabIndex={0} className={styles.panel}>
      <h3>{PANEL_TITLES[side]}</h3>
      <PanelContent panel={side} {...now} />
    </section>
  );

  return (
    <Modal
      isOpen
      onOpenChange={() => playerView.show(isOnStage ? 'full' : 'mini')}
      className={styles.modal}
      style={colour}
    >
      <AriaDialog aria-label={isOnStage ? 'Stage view' : 'Player'} className={styles.dialog} data-covers-page>
        {isOnStage ? (
          <StageView {...now} />
        ) : (
          <RehearsalView
            {...now}
            sidePanel={sidePanel}
            shownPanel={hasSidePanel ? side : panel}
            onShowPanel={showPanel}
          />
        )}
      </AriaDialog>
      {sheet === 'tape' && <TapeSheet {...now} />}
      {panel && (
        <Dialog title={PANEL_TITLES[panel]} style={colour} onClose={() => playerView.showSheet(null)}>
          <PanelContent panel={panel} {...now} />
        </Dialog>
      )}
    </Modal>
  );
}
