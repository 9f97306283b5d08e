import { formatClock } from '@runthrough/shared';
import type { Part, Track } from '@runthrough/shared/api';
import { AudioLines, Play } from 'lucide-react';
import { memo } from 'react';
import { MoveList } from '../moves/move-list.tsx';
import { player } from '../player/app-player.ts';
import { rehearsal } from '../player/rehearsal.ts';
import { Button } from '../ui/button.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { cssColorOf, partColorStyle } from '../ui/part-color.ts';
import { Spinner } from '../ui/progress.tsx';
import { showError } from '../ui/toasts.tsx';
import { useStore } from '../ui/use-store.ts';
import { usePeaks } from '../waveform/use-peaks.ts';
import { Waveform } from '../waveform/waveform.tsx';
import styles from './part.module.css';
import { retryPart } from './part-actions.ts';
import { PartMenu } from './part-menu.tsx';

interface PartCardProps {
  part: Part;
  track: Track | undefined;
  canEdit: boolean;
}

export const PartCard = memo(function PartCard({ part, track, canEdit }: PartCardProps) {
  const peaks = usePeaks(track);
  const isCurrent = useStore(player, (state) => state.moment?.step.section.id === part.id);
  const ReadyIcon = isCurrent ? AudioLines : Play;

  return (
    <article
      aria-label={part.title}
      className={styles.card}
      style={partColorStyle(part.color)}
      data-current={isCurrent}
    >
      <div className={styles.header}>
        <div className={styles.summary}>
          <span className={styles.badge}>
            {part.status === 'processing' ? <Spinner /> : <ReadyIcon aria-hidden fill="currentColor" />}
          </span>
          <div className={styles.names}>
            <h2>
              <button
                type="button"
                dir="auto"
                className={styles.play}
                aria-label={`Play ${part.title}`}
                onClick={() => rehearsal.open(part.routineId, part.id)}
              >
                {part.title}
              </button>
            </h2>
            <p className={styles.times}>
              {formatClock(part.startSeconds)}–{formatClock(part.endSeconds)}
            </p>
          </div>
          <Waveform peaks={peaks} view={part} color={cssColorOf(part.color)} className={styles.thumbnail} />
        </div>
        <PartMenu part={part} canEdit={canEdit} />
      </div>
      {part.error && (
        <ErrorNotice message={part.error.message}>
          {canEdit && <Button onPress={() => retryPart(part.id).catch(showError)}>Try again</Button>}
        </ErrorNotice>
      )}
      <MoveList part={part} canEdit={canEdit} />
    </article>
  );
});
