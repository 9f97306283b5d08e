import { lengthOf, partsOf, sectionsOfPass } from '@runthrough/shared';
import { partColorStyle } from '../../ui/part-color.ts';
import { useStore } from '../../ui/use-store.ts';
import { player } from '../app-player.ts';
import type { NowRehearsing } from '../now-rehearsing.ts';
import styles from './run-strip.module.css';

/** The parts of a run in their colours. Those that a chain has yet to add are faint. */
export function RunStrip({ routine, part, session }: NowRehearsing) {
  const { drill, moment } = useStore(player);
  const parts = partsOf(routine, session);
  if (parts.length < 2 || !drill) return null;

  const inPass = new Set(sectionsOfPass(drill, moment?.cursor.pass ?? 0).map(({ id }) => id));
  return (
    <div role="img" aria-label={`Part ${parts.indexOf(part) + 1} of ${parts.length}`} className={styles.strip}>
      {parts.map((other) => (
        <span
          key={other.id}
          style={{ ...partColorStyle(other.color), flexGrow: 10 * lengthOf(other) }}
          data-current={other === part}
          data-in-pass={inPass.has(other.id)}
        />
      ))}
    </div>
  );
}
