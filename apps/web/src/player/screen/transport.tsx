import { type LucideIcon, RotateCcw, RotateCw, SkipBack, SkipForward } from 'lucide-react';
import { Button, IconButton } from '../../ui/button.tsx';
import { useStore } from '../../ui/use-store.ts';
import { player } from '../app-player.ts';
import { goToNeighbour, SKIP_SECONDS, skip } from '../commands.ts';
import { PlayButton } from '../play-button.tsx';
import type { NowRehearsing } from '../session.ts';
import styles from './transport.module.css';

export function Transport({ routine, part }: NowRehearsing) {
  const status = useStore(player, (state) => state.status);
  return (
    <div className={styles.transport}>
      <IconButton
        label="Previous part"
        icon={SkipBack}
        isDisabled={part === routine.parts[0]}
        onPress={() => goToNeighbour(-1)}
      />
      <SkipButton label="Back" icon={RotateCcw} direction={-1} />
      <PlayButton status={status} onPress={() => player.toggle()} />
      <SkipButton label="Forward" icon={RotateCw} direction={1} />
      <IconButton
        label="Next part"
        icon={SkipForward}
        isDisabled={part === routine.parts.at(-1)}
        onPress={() => goToNeighbour(1)}
      />
    </div>
  );
}

function SkipButton({ label, icon: Icon, direction }: { label: string; icon: LucideIcon; direction: 1 | -1 }) {
  return (
    <Button
      tone="quiet"
      aria-label={`${label} ${SKIP_SECONDS} seconds`}
      className={styles.skip}
      onPress={() => skip(direction)}
    >
      <Icon aria-hidden strokeWidth={1.6} />
      <span>{SKIP_SECONDS}</span>
    </Button>
  );
}
