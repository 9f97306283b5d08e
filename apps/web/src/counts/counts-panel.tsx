import type { Track } from '@runthrough/shared/api';
import type { ReactNode } from 'react';
import { player } from '../player/app-player.ts';
import { PlayButton } from '../player/play-button.tsx';
import { Button } from '../ui/button.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import settingStyles from '../ui/setting.module.css';
import { showError } from '../ui/toasts.tsx';
import { useStore } from '../ui/use-store.ts';
import { CountCorrections } from './corrections/count-corrections.tsx';
import { CountStrip } from './count-strip.tsx';
import styles from './counts-panel.module.css';
import { retryGrid } from './grid-actions.ts';
import { type KnownGrid, useGridState } from './grid-query.ts';

const SURE_CONFIDENCE = 0.4;

interface CountsPanelProps {
  track: Track;
  canCorrect: boolean;
  onToggle(): void;
  /** Settings that only make sense when there are counts. */
  children: ReactNode;
}

/** A song's counts. It may cover the player, so it has a play button and the live count of its own. */
export function CountsPanel({ track, canCorrect, onToggle, children }: CountsPanelProps) {
  const grid = useGridState(track);
  const status = useStore(player, (state) => state.status);
  const hasCounts = grid !== undefined && grid.bpm !== null;
  return (
    <>
      <div className={styles.top}>
        <PlayButton label="Play to check the counts" status={status} onPress={onToggle} />
        <div>
          {hasCounts && <CountStrip grid={grid} />}
          <p role="status" className={settingStyles.note}>
            {summaryOf(grid)}
          </p>
        </div>
      </div>
      {grid?.error && canCorrect && (
        <ErrorNotice message={grid.error.message}>
          <Button onPress={() => retryGrid(track).catch(showError)}>Try again</Button>
        </ErrorNotice>
      )}
      {hasCounts && <div className={settingStyles.group}>{children}</div>}
      {grid && canCorrect && <CountCorrections track={track} grid={grid} />}
    </>
  );
}

function summaryOf(grid: KnownGrid | undefined): string {
  const { bpm, status, confidence = 1, corrections } = grid ?? {};
  if (corrections?.isOff) return 'This song goes by seconds.';
  if (!bpm)
    return status && status !== 'processing'
      ? 'No steady beat. Everything still works in seconds.'
      : 'Listening for the beat…';
  const tempo = `${Math.round(bpm)} counts a minute`;
  return confidence < SURE_CONFIDENCE && !corrections?.tempo
    ? `${tempo}. The beat is faint, so check it by ear.`
    : tempo;
}
