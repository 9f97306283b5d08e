import { abLoopOf } from '@runthrough/shared';
import { RotateCcw } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { useGrid } from '../../counts/grid-query.ts';
import { trackOf } from '../../songs/track-of.ts';
import { Button } from '../../ui/button.tsx';
import { useStore } from '../../ui/use-store.ts';
import { shownIn, viewing } from '../../videos/viewing.ts';
import { VideoWindow } from '../../videos/window/video-window.tsx';
import { player } from '../app-player.ts';
import { clapToStart } from '../clap-to-start.ts';
import { startOver } from '../commands.ts';
import { passLabel, waitOf } from '../labels.ts';
import type { NowRehearsing } from '../now-rehearsing.ts';
import { stopPinning } from '../pinning.ts';
import type { PanelName } from '../settings/panels.ts';
import { Countdown } from './countdown.tsx';
import { LiveCount } from './live-count.tsx';
import { LoopChips } from './loop-chips.tsx';
import { MoveSheet } from './move-sheet.tsx';
import { PlayerBar } from './player-bar.tsx';
import { PlayerTrouble } from './player-trouble.tsx';
import styles from './rehearsal-view.module.css';
import { RunStrip } from './run-strip.tsx';
import { Scrubber } from './scrubber.tsx';
import { SettingTiles } from './setting-tiles.tsx';
import { Transport } from './transport.tsx';

interface RehearsalViewProps extends NowRehearsing {
  sidePanel: ReactNode;
  shownPanel: PanelName | null;
  onShowPanel(panel: PanelName): void;
}

export function RehearsalView({ sidePanel, shownPanel, onShowPanel, ...now }: RehearsalViewProps) {
  const { routine, part, session } = now;
  const state = useStore(player);
  const track = trackOf(routine, part);
  const grid = useGrid(track);
  const view = useStore(viewing);
  const shown = shownIn(routine, part, view);
  const awaitsClap = useStore(clapToStart).isArmed && state.status === 'paused';
  const wait = waitOf(state);
  useEffect(() => stopPinning, []);

  return (
    <div
      className={styles.view}
      data-has-panel={Boolean(sidePanel)}
      data-is-watching={shown !== undefined && view.isExpanded}
    >
      <PlayerBar {...now} onShowPanel={onShowPanel} />
      <div className={styles.heading}>
        <h2 dir="auto">{part.title}</h2>
        {grid && (
          <div className={styles.count}>
            <LiveCount grid={grid} part={part} />
            <button
              type="button"
              aria-label="Counts"
              aria-expanded={shownPanel === 'counts'}
              onClick={() => onShowPanel('counts')}
            />
          </div>
        )}
        <div className={styles.pass}>
          <p>{awaitsClap ? 'Clap twice to start' : passLabel(state)}</p>
          <Button tone="quiet" icon={RotateCcw} onPress={startOver}>
            Start over
          </Button>
        </div>
        <RunStrip {...now} />
      </div>
      <div className={styles.moves}>
        {!(shown && view.isExpanded) && (wait ? <Countdown {...wait} /> : <MoveSheet routine={routine} part={part} />)}
        {shown && <VideoWindow routine={routine} part={part} shown={shown} onShowList={() => onShowPanel('videos')} />}
      </div>
      <div className={styles.controls}>
        <PlayerTrouble {...now} />
        <LoopChips {...now} />
        <Scrubber
          part={part}
          track={track}
          abLoop={abLoopOf(routine, session)}
          onShowSound={() => onShowPanel('sound')}
        />
        <Transport />
      </div>
      <SettingTiles {...now} shownPanel={shownPanel} onShowPanel={onShowPanel} className={styles.tiles} />
      {sidePanel}
    </div>
  );
}
