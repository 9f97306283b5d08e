import { formatClock } from '@runthrough/shared';
import { Button } from '../../ui/button.tsx';
import { skipWait } from '../commands.ts';
import styles from './countdown.module.css';

/** As large as the room that it is given. */
export function Countdown({ title, seconds }: { title: string; seconds: number }) {
  return (
    <div className={styles.room}>
      <div className={styles.countdown}>
        <p role="timer" aria-label={title} className={styles.number} data-long={seconds >= 60}>
          {seconds >= 60 ? formatClock(seconds) : seconds}
        </p>
        <div className={styles.caption}>
          <span>{title}</span>
          <Button onPress={skipWait}>Skip</Button>
        </div>
      </div>
    </div>
  );
}
