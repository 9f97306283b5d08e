import { ChevronLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { LinkButton } from './button.tsx';
import styles from './page.module.css';

interface PageProps {
  /** Without it, the bar shows the product's name. */
  back?: { href: string; label: string };
  actions?: ReactNode;
  /** Makes it one column under this heading, as for settings. */
  title?: string;
  children: ReactNode;
}

export function Page({ back, actions, title, children }: PageProps) {
  return (
    <div className={styles.page} data-narrow={title !== undefined}>
      <header className={styles.bar}>
        {back ? (
          <LinkButton href={back.href} tone="quiet" icon={ChevronLeft} className={styles.back}>
            <span>{back.label}</span>
          </LinkButton>
        ) : (
          <p className={styles.brand}>Runthrough</p>
        )}
        {actions && <div className={styles.actions}>{actions}</div>}
      </header>
      <main className={styles.content}>
        {title !== undefined && (
          <h1 dir="auto" className={styles.title}>
            {title}
          </h1>
        )}
        {children}
      </main>
    </div>
  );
}
