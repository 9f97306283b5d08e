import { type LucideIcon, RotateCcw, RotateCw, SkipBack, SkipForward } from 'lucide-react';
import { Button, IconButton } from '../../ui/button.tsx';
import { useStore } from '../../ui/use-store.ts';
import { player } from '../app-player.ts';
import { goToNeighbour, neighbourOf, SKIP_SECONDS, skip } from '../commands.ts';
import { PlayButton } from '../play-button.tsx';
import styles from './transport.module.css';

export function Transport() {
  return (
    <TransportButtons
      status={useStore(player).status}
      hasNeighbour={(direction) => neighbourOf(direction) !== undefined}
      onToggle={() => player.toggle()}
      onSkip={skip}
      onNeighbour={goToNeighbour}
    />
  );
}

interface TransportButtonsProps {
  status: 'paused' | 'loading' | 'playing';
  hasNeighbour?(direction: 1 | -1): boolean;
  onToggle(): void;
  onSkip(direction: 1 | -1): void;
  onNeighbour(direction: 1 | -1): void;
}

export function TransportButtons({
  status,
  hasNeighbour = () => true,
  onToggle,
  onSkip,
  onNeighbour,
}: TransportButtonsProps) {
  return (
    <div className={styles.transport}>
      <IconButton
        label="Previous part"
        icon={SkipBack}
        isDisabled={!hasNeighbour(-1)}
        onPress={() => onNeighbour(-1)}
      />
      <SkipButton label="Back" icon={RotateCcw} onPress={() => onSkip(-1)} />
      <PlayButton status={status} onPress={onToggle} />
      <SkipButton label="Forward" icon={RotateCw} onPress={() => onSkip(1)} />
      <IconButton label="Next part" icon={SkipForward} isDisabled={!hasNeighbour(1)} onPress={() => onNeighbour(1)} />
    </div>
  );
}

function SkipButton({ label, icon: Icon, onPress }: { label: string; icon: LucideIcon; onPress(): void }) {
  return (
    <Button tone="quiet" aria-label={`${label} ${SKIP_SECONDS} seconds`} className={styles.skip} onPress={onPress}>
      <Icon aria-hidden strokeWidth={1.6} />
      <span>{SKIP_SECONDS}</span>
    </Button>
  );
}
