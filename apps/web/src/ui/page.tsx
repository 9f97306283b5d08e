import { ChevronLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { LinkButton } from './button.tsx';
import styles from './page.module.css';

interface PageProps {
  /** Without it, the bar shows the product's name. */
  back?: { href: string; label: string };
  actions?: ReactNode;
  children: ReactNode;
}

export function Page({ back, actions, children }: PageProps) {
  return (
    <div className={styles.page}>
      <header className={styles.bar}>
        {back ? (
          <LinkButton href={back.href} tone="quiet" icon={ChevronLeft} className={styles.back}>
            <span>{back.label}</span>
          </LinkButton>
        ) : (
          <p className={styles.brand}>Runthrough</p>
        )}
        {actions}
      </header>
      <main className={styles.content}>{children}</main>
    </div>
  );
}
