import { Pause, Play } from 'lucide-react';
import { classes } from '../ui/classes.ts';
import { Spinner } from '../ui/progress.tsx';
import styles from './play-button.module.css';

interface PlayButtonProps {
  status: 'paused' | 'loading' | 'playing';
  onPress(): void;
  label?: string;
  className?: string;
}

/** A plain button: sound may only start from the browser's own click. */
export function PlayButton({ status, onPress, label = 'Play', className }: PlayButtonProps) {
  const Icon = status === 'paused' ? Play : Pause;
  return (
    <button
      type="button"
      className={classes(styles.button, className)}
      aria-label={status === 'paused' ? label : 'Pause'}
      aria-busy={status === 'loading'}
      onClick={() => onPress()}
    >
      {status === 'loading' ? <Spinner /> : <Icon aria-hidden fill="currentColor" />}
    </button>
  );
}
