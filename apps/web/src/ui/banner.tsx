import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './banner.module.css';

interface BannerProps {
  label: string;
  icon: LucideIcon;
  message: ReactNode;
  /** Its buttons. */
  children?: ReactNode;
}

/** One line about the page as a whole. */
export function Banner({ label, icon: Icon, message, children }: BannerProps) {
  return (
    <section aria-label={label} className={styles.banner}>
      <Icon aria-hidden />
      <p aria-live="polite">{message}</p>
      {children}
    </section>
  );
}
