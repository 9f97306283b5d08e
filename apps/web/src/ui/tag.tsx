import styles from './tag.module.css';

/** A word about a thing's state, beside its name. */
export function Tag({ children, isStrong = false }: { children: string; isStrong?: boolean }) {
  return (
    <span className={styles.tag} data-strong={isStrong}>
      {children}
    </span>
  );
}
