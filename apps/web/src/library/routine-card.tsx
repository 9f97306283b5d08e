import { formatClock } from '@runthrough/shared';
import type { RoutineSummary } from '@runthrough/shared/api';
import Link from 'next/link';
import { paths } from '../app/paths.ts';
import { partColorStyle } from '../ui/part-color.ts';
import { plural } from '../ui/plural.ts';
import styles from './library.module.css';

const MOST_PARTS_DRAWN = 40;

export function RoutineCard({ routine }: { routine: RoutineSummary }) {
  const { parts } = routine;
  const seconds = parts.reduce((sum, part) => sum + part.lengthSeconds, 0);
  return (
    <li>
      <Link href={paths.routine(routine.id)} className={styles.card}>
        <div>
          <h2 dir="auto">{routine.title}</h2>
          {routine.subtitle && <p dir="auto">{routine.subtitle}</p>}
        </div>
        <div className={styles.parts} aria-hidden>
          {parts.slice(0, MOST_PARTS_DRAWN).map((part) => (
            <span
              key={part.id}
              style={{ ...partColorStyle(part.color), flexGrow: (100 * part.lengthSeconds) / seconds }}
            />
          ))}
        </div>
        <p className={styles.detail}>
          {parts.length > 0 ? `${plural(parts.length, 'part')} · ${formatClock(seconds)}` : 'No parts yet'}
        </p>
      </Link>
    </li>
  );
}
