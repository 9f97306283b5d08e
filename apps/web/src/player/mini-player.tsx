import { X } from 'lucide-react';
import { useRef } from 'react';
import { IconButton } from '../ui/button.tsx';
import { partColorStyle } from '../ui/part-color.ts';
import { useStore } from '../ui/use-store.ts';
import { percentAt } from '../waveform/geometry.ts';
import { player } from './app-player.ts';
import { passLabel, waitLabel } from './labels.ts';
import styles from './mini-player.module.css';
import type { NowRehearsing } from './now-rehearsing.ts';
import { PlayButton } from './play-button.tsx';
import { playerView } from './player-view.ts';
import { rehearsal } from './rehearsal.ts';
import { usePlayhead } from './use-playhead.ts';

export function MiniPlayer({ routine, part }: NowRehearsing) {
  const state = useStore(player);
  const { status, error } = state;
  const progress = useRef<HTMLDivElement>(null);
  usePlayhead((seconds) => progress.current?.style.setProperty('--played', percentAt(part, seconds)));

  return (
    <aside aria-label="Now playing" className={styles.player} style={partColorStyle(part.color)} data-dock>
      <PlayButton status={status} onPress={() => player.toggle()} />
      <div className={styles.names}>
        <button
          type="button"
          className={styles.open}
          aria-label={`Open the player: ${part.title}`}
          onClick={() => playerView.show('full')}
        >
          {part.title}
        </button>
        <span className={styles.detail}>{error ?? `${waitLabel(state) ?? passLabel(state)} · ${routine.title}`}</span>
      </div>
      <IconButton label="Stop and close the player" icon={X} onPress={() => rehearsal.close()} />
      <div ref={progress} className={styles.progress} />
    </aside>
  );
}
