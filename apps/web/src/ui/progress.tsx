import { LoaderCircle } from 'lucide-react';
import { Label, ProgressBar } from 'react-aria-components';
import styles from './progress.module.css';

export function Spinner() {
  return <LoaderCircle aria-hidden className={styles.spinner} />;
}

export function LoadingPage() {
  return (
    <main className={styles.page}>
      <div role="status" aria-label="Loading">
        <Spinner />
      </div>
    </main>
  );
}

/** A `fraction` of null means that the end is not known. */
export function Progress({ label, fraction }: { label: string; fraction: number | null }) {
  return (
    <ProgressBar className={styles.bar} value={fraction ?? 0} maxValue={1} isIndeterminate={fraction === null}>
      {({ percentage, valueText }) => (
        <>
          <Label>{label}</Label>
          <span>{valueText}</span>
          <div className={styles.track}>
            <div
              className={styles.fill}
              data-unknown={fraction === null}
              style={fraction === null ? undefined : { width: `${percentage}%` }}
            />
          </div>
        </>
      )}
    </ProgressBar>
  );
}
