import type { MoveType } from '@runthrough/shared/api';
import { partColorStyle } from '../../ui/part-color.ts';
import styles from './move-type.module.css';

export function TypeBadge({ type }: { type: MoveType | undefined }) {
  return (
    type && (
      <span
        role="img"
        aria-label={type.name}
        title={type.name}
        className={styles.badge}
        style={partColorStyle(type.color)}
      >
        {type.abbreviation}
      </span>
    )
  );
}

/** For the start of a row that names the type itself. */
export function TypeLead({ type }: { type?: MoveType }) {
  return (
    <span className={styles.lead} aria-hidden>
      <TypeBadge type={type} />
    </span>
  );
}
