import type { Routine } from '@runthrough/shared/api';
import { ListMusic } from 'lucide-react';
import { rehearsal } from '../player/rehearsal.ts';
import { Button } from '../ui/button.tsx';
import styles from './part.module.css';
import { PartCard } from './part-card.tsx';

export function PartList({ routine }: { routine: Routine }) {
  return (
    <section aria-label="Parts" className={styles.list}>
      {routine.parts.length > 1 && (
        <Button
          tone="primary"
          icon={ListMusic}
          className={styles.runAll}
          onPress={() => rehearsal.open(routine.id, routine.id)}
        >
          Run the whole routine
        </Button>
      )}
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
