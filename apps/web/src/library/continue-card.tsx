import type { RecentRoutine } from '@runthrough/shared/api';
import { useQuery } from '@tanstack/react-query';
import { Play } from 'lucide-react';
import Link from 'next/link';
import { paths } from '../app/paths.ts';
import { rehearsal } from '../player/rehearsal.ts';
import { routineQuery } from '../routines/routine-query.ts';
import { Button } from '../ui/button.tsx';
import { partColorStyle } from '../ui/part-color.ts';
import styles from './library.module.css';

export function ContinueCard({ recent: { routine, part } }: { recent: RecentRoutine }) {
  // Sound can only start within the tap, so the routine has to be here before it.
  const { isPending } = useQuery({ ...routineQuery(routine.id), enabled: part !== null });
  return (
    <section
      aria-label="Continue where you left off"
      className={styles.continue}
      style={part ? partColorStyle(part.color) : undefined}
    >
      <Link href={paths.routine(routine.id, { part: part?.id })}>
        <span className={styles.continueLead}>Continue {part ? <bdi>{routine.title}</bdi> : 'where you left off'}</span>
        <bdi className={styles.continueTitle}>{(part ?? routine).title}</bdi>
      </Link>
      {part && (
        <Button
          tone="part"
          icon={Play}
          aria-label={`Play ${part.title}`}
          isPending={isPending}
          onPress={() => rehearsal.open(routine.id, part.id)}
        >
          Play
        </Button>
      )}
    </section>
  );
}
