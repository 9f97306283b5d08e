import type { Part } from '@runthrough/shared/api';
import { useQuery } from '@tanstack/react-query';
import { cachedRoutine, routineQuery } from '../routines/routine-query.ts';
import styles from './recording-list.module.css';
import { RecordingList } from './recording-list.tsx';

/** Those of a part and of its moves. It renders only when they change, however long the routine is. */
export function PartRecordings({ part }: { part: Part }) {
  const { data: recordings = [] } = useQuery({
    ...routineQuery(part.routineId),
    enabled: false,
    select: (routine) => routine.recordings.filter(({ partId }) => partId === part.id),
  });
  if (recordings.length === 0) return null;
  return (
    <div className={styles.inPart}>
      <RecordingList recordings={recordings} routine={cachedRoutine(part.routineId)} />
    </div>
  );
}
