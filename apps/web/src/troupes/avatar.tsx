import { PART_COLORS } from '@runthrough/shared';
import { partColorStyle } from '../ui/part-color.ts';
import styles from './troupe.module.css';

/** The first letter of a name, always on the same colour. */
export function Avatar({ name }: { name: string }) {
  const letters = [...name.trim()];
  const sum = letters.reduce((total, letter) => total + (letter.codePointAt(0) ?? 0), 0);
  const color = PART_COLORS[sum % PART_COLORS.length] ?? 'coral';
  return (
    <span
      aria-hidden
      className={styles.avatar}
      style={partColorStyle(color)}
      data-initial={letters[0]?.toUpperCase()}
    />
  );
}
