import { type CountGrid, containsMoment, phrasesIn } from '@runthrough/shared';
import type { Part } from '@runthrough/shared/api';
import { useMemo } from 'react';
import { phraseName } from '../../counts/phrase-words.ts';
import { countedSeconds, useLiveCount } from '../../counts/use-live-count.ts';
import { player } from '../app-player.ts';
import { usePlayheadValue } from '../use-playhead.ts';
import styles from './live-count.module.css';

/** The count that is heard, as large as `--count-size`, and which phrase of the part it is in. */
export function LiveCount({ grid, part }: { grid: CountGrid; part: Part }) {
  const count = useLiveCount(grid);
  const phrases = useMemo(() => phrasesIn(grid, part), [grid, part]);
  const caption = usePlayheadValue((seconds) => {
    if (player.state.status === 'playing' && player.now()?.step.phase === 'count-in') return 'Count-in';
    const phrase = phrases.find((other) => containsMoment(other, countedSeconds(seconds)));
    return phrase ? phraseName(grid, phrase) : 'Counts';
  });
  return (
    <span className={styles.count} data-live-count={count}>
      <strong>{count || '–'}</strong>
      <span>{caption}</span>
    </span>
  );
}
