import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './notice.module.css';

/** What went wrong, with the ways to mend it as children. */
export function ErrorNotice({
  message,
  detail,
  children,
}: {
  message: string;
  detail?: ReactNode;
  children?: ReactNode;
}) {
  return (
    <div className={styles.notice}>
      <p role="alert" className={styles.message}>
        <CircleAlert aria-hidden />
        {message}
      </p>
      {detail}
      {children && <div className={styles.actions}>{children}</div>}
    </div>
  );
}
