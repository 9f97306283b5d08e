import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './empty-state.module.css';

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  message: string;
  heading?: 'h1' | 'h2';
  /** What to do next. */
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, message, heading: Heading = 'h2', children }: EmptyStateProps) {
  return (
    <div className={styles.empty}>
      <Icon aria-hidden className={styles.icon} />
      <Heading>{title}</Heading>
      <p>{message}</p>
      {children && <div className={styles.actions}>{children}</div>}
    </div>
  );
}
