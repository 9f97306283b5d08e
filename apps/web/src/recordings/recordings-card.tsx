import type { Recording, Routine } from '@runthrough/shared/api';
import type { ReactNode } from 'react';
import styles from './recording-list.module.css';
import { RecordingList } from './recording-list.tsx';

/** Those of a whole routine or of a folder. It is not there while there are none. */
export function RecordingsCard({
  children,
  ...list
}: {
  recordings: Recording[];
  routine?: Routine;
  children?: ReactNode;
}) {
  if (list.recordings.length === 0) return null;
  return (
    <section className={styles.card}>
      <h2>Recordings</h2>
      <RecordingList {...list} />
      {children}
    </section>
  );
}
