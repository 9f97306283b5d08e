import type { ReactNode } from 'react';
import { Page } from '../ui/page.tsx';
import styles from './account-card.module.css';

interface AccountCardProps {
  title: string;
  lead: string;
  footer?: ReactNode;
  children?: ReactNode;
}

export function AccountCard({ title, lead, footer, children }: AccountCardProps) {
  return (
    <Page>
      <div className={styles.card}>
        <div>
          <h1>{title}</h1>
          <p className={styles.aside}>{lead}</p>
        </div>
        {children}
        {footer && <p className={styles.aside}>{footer}</p>}
      </div>
    </Page>
  );
}

export function FirstAccountHint() {
  return (
    <AccountCard
      title="Nobody is here yet"
      lead="The first account is made with the link that Runthrough printed when it started. Look in the terminal where it is running."
    />
  );
}
