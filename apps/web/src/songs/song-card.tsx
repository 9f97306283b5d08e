import { formatClock } from '@runthrough/shared';
import type { Routine, Track } from '@runthrough/shared/api';
import { Scissors, WandSparkles } from 'lucide-react';
import { paths } from '../app/paths.ts';
import { useGrid } from '../counts/grid-query.ts';
import type { PartFocus } from '../parts/part-focus.ts';
import { Button, LinkButton } from '../ui/button.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { plural } from '../ui/plural.ts';
import { showError } from '../ui/toasts.tsx';
import styles from './song.module.css';
import { SongMenu } from './song-menu.tsx';
import { TrackProgressBar } from './song-progress.tsx';
import { SongTimeline } from './song-timeline.tsx';
import { removeTrack, retryTrack } from './track-actions.ts';

export function SongCard({ routine, track, focus }: { routine: Routine; track: Track; focus: PartFocus }) {
  const { durationSeconds } = track;
  const canSuggest = (useGrid(track)?.sections?.length ?? 0) > 1;
  const parts = routine.parts.filter((part) => part.trackId === track.id);

  return (
    <article aria-label={`Song ${track.title}`} className={styles.card}>
      <div className={styles.header}>
        <div>
          <h2 dir="auto">{track.title}</h2>
          {durationSeconds !== null && (
            <p className={styles.detail}>
              {formatClock(durationSeconds)} · {parts.length > 0 ? plural(parts.length, 'part') : 'not cut yet'}
            </p>
          )}
        </div>
        {routine.canEdit && <SongMenu routine={routine} track={track} />}
      </div>
      {durationSeconds !== null && <SongTimeline track={track} parts={parts} focus={focus} />}
      {track.status === 'processing' && <TrackProgressBar track={track} />}
      {track.error && <SongFailure track={track} message={track.error.message} canEdit={routine.canEdit} />}
      {routine.canEdit && durationSeconds !== null && !track.error && (
        <div className={styles.cut}>
          <LinkButton
            href={paths.cutSong(routine.id, track.id)}
            tone={routine.parts.length === 0 ? 'primary' : 'secondary'}
            icon={Scissors}
          >
            Cut into parts
          </LinkButton>
          {canSuggest && parts.length === 0 && (
            <LinkButton href={paths.suggestParts(routine.id, track.id)} icon={WandSparkles}>
              Suggest parts
            </LinkButton>
          )}
        </div>
      )}
    </article>
  );
}

export function SongFailure({ track, message, canEdit }: { track: Track; message: string; canEdit: boolean }) {
  return (
    <ErrorNotice message={message}>
      {canEdit && (
        <>
          <Button tone="quiet" onPress={() => removeTrack(track).catch(showError)}>
            Remove
          </Button>
          {track.canRetry && <Button onPress={() => retryTrack(track.id).catch(showError)}>Try again</Button>}
        </>
      )}
    </ErrorNotice>
  );
}
