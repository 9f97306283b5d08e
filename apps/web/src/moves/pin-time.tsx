import { formatClock } from '@runthrough/shared';
import styles from './move.module.css';

export function PinTime({ seconds, isOutside }: { seconds: number; isOutside: boolean }) {
  const meaning = isOutside ? 'Pinned outside this part, at' : 'Pinned at';
  return (
    <span className={styles.time} data-outside={isOutside} title={`${meaning} ${formatClock(seconds, 1)}`}>
      <span className={styles.unseen}>{meaning} </span>
      {formatClock(seconds)}
    </span>
  );
}
