import type { Routine } from '@runthrough/shared/api';
import styles from './part.module.css';
import { PartCard } from './part-card.tsx';

export function PartList({ routine }: { routine: Routine }) {
  return (
    <section aria-label="Parts" className={styles.list}>
      {routine.parts.map((part) => (
        <PartCard
          key={part.id}
          part={part}
          track={routine.tracks.find(({ id }) => id === part.trackId)}
          canEdit={routine.canEdit}
        />
      ))}
    </section>
  );
}
