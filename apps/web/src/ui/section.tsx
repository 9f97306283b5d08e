import { type ReactNode, useId } from 'react';
import styles from './section.module.css';

/** One topic of a page of settings. */
export function Section({ title, hint, children }: { title: string; hint?: string; children?: ReactNode }) {
  const headingId = useId();
  return (
    <section aria-labelledby={headingId} className={styles.section}>
      <div>
        <h2 id={headingId}>{title}</h2>
        {hint && <p className={styles.hint}>{hint}</p>}
      </div>
      {children}
    </section>
  );
}

export function ButtonRow({ children }: { children: ReactNode }) {
  return <div className={styles.buttons}>{children}</div>;
}
