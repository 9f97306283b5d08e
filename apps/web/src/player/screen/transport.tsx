import { type LucideIcon, RotateCcw, RotateCw, SkipBack, SkipForward } from 'lucide-react';
import { Button, IconButton } from '../../ui/button.tsx';
import { useStore } from '../../ui/use-store.ts';
import { player } from '../app-player.ts';
import { goToNeighbour, neighbourOf, SKIP_SECONDS, skip } from '../commands.ts';
import { PlayButton } from '../play-button.tsx';
import styles from './transport.module.css';

export function Transport() {
  const { status } = useStore(player);
  return (
    <div className={styles.transport}>
      <IconButton
        label="Previous part"
        icon={SkipBack}
        isDisabled={!neighbourOf(-1)}
        onPress={() => goToNeighbour(-1)}
      />
      <SkipButton label="Back" icon={RotateCcw} direction={-1} />
      <PlayButton status={status} onPress={() => player.toggle()} />
      <SkipButton label="Forward" icon={RotateCw} direction={1} />
      <IconButton label="Next part" icon={SkipForward} isDisabled={!neighbourOf(1)} onPress={() => goToNeighbour(1)} />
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
