import { Check } from 'lucide-react';
import Link from 'next/link';
import type { CSSProperties, ReactNode } from 'react';
import styles from './rows.module.css';

export function Rows({ label, children }: { label?: string; children: ReactNode }) {
  return (
    <ul aria-label={label} className={styles.rows}>
      {children}
    </ul>
  );
}

interface RowProps {
  /** An icon, a dot or a badge. */
  lead?: ReactNode;
  title: string;
  detail?: string;
  /** Either of these makes the whole row a target. */
  href?: string;
  onPress?(): void;
  /** Set on each row of a list of choices. */
  isCurrent?: boolean;
  style?: CSSProperties;
  /** Buttons at its end. */
  children?: ReactNode;
}

export function Row({ lead, title, detail, href, onPress, isCurrent, style, children }: RowProps) {
  const content = (
    <>
      {lead}
      <span className={styles.names}>
        <span dir="auto">{title}</span> {detail && <span dir="auto">{detail}</span>}
      </span>
      {isCurrent && <Check aria-hidden />}
    </>
  );
  const target = { className: styles.main, 'aria-current': isCurrent || undefined };
  return (
    <li className={styles.row} style={style}>
      {href && (
        <Link href={href} prefetch={false} {...target}>
          {content}
        </Link>
      )}
      {onPress && (
        <button type="button" onClick={onPress} {...target}>
          {content}
        </button>
      )}
      {!href && !onPress && <div {...target}>{content}</div>}
      {children}
    </li>
  );
}

/** In the colour of `--part`. */
export function Dot() {
  return <span className={styles.dot} />;
}
