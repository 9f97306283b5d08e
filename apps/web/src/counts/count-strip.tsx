import type { CountGrid } from '@runthrough/shared';
import styles from './count-strip.module.css';
import { useLiveCount } from './use-live-count.ts';

/** Every count of a phrase in a row, with the one that is heard lit. It is too quick to be read out. */
export function CountStrip({ grid }: { grid: CountGrid }) {
  const current = useLiveCount(grid);
  return (
    <div className={styles.strip} aria-hidden data-count={current}>
      {Array.from({ length: grid.countsPerPhrase }, (_, index) => index + 1).map((count) => (
        <span key={count} data-lit={count === current}>
          {count}
        </span>
      ))}
    </div>
  );
}
