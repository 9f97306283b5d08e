import { formatClock } from '@runthrough/shared';
import type { Routine, Track } from '@runthrough/shared/api';
import { ListPlus, Pencil, Scissors, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { paths } from '../app/paths.ts';
import { createPart } from '../parts/part-actions.ts';
import { Button, LinkButton } from '../ui/button.tsx';
import { Menu, MenuItem } from '../ui/menu.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { plural } from '../ui/plural.ts';
import { RenameDialog } from '../ui/rename-dialog.tsx';
import { showError } from '../ui/toasts.tsx';
import { usePeaks } from '../waveform/use-peaks.ts';
import { tintsOf, Waveform } from '../waveform/waveform.tsx';
import styles from './song.module.css';
import { TrackProgressBar } from './song-progress.tsx';
import { changeTrack, removeTrack, retryTrack } from './track-actions.ts';

export function SongCard({ routine, track }: { routine: Routine; track: Track }) {
  const peaks = usePeaks(track);
  const { durationSeconds } = track;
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
        {routine.canEdit && <SongMenu track={track} />}
      </div>
      {durationSeconds !== null && (
        <Waveform
          label={`Waveform of ${track.title}`}
          peaks={peaks}
          view={{ startSeconds: 0, endSeconds: durationSeconds }}
          tints={tintsOf(parts)}
          className={styles.waveform}
        />
      )}
      {track.status === 'processing' && <TrackProgressBar track={track} />}
      {track.error && <SongFailure track={track} message={track.error.message} canEdit={routine.canEdit} />}
      {routine.canEdit && durationSeconds !== null && !track.error && (
        <LinkButton
          href={paths.cutSong(routine.id, track.id)}
          tone={routine.parts.length === 0 ? 'primary' : 'secondary'}
          icon={Scissors}
          className={styles.cut}
        >
          Cut into parts
        </LinkButton>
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

function SongMenu({ track }: { track: Track }) {
  const [isRenaming, setIsRenaming] = useState(false);
  const addWhole = () => createPart(track.routineId, { trackId: track.id, title: track.title }).catch(showError);
  return (
    <>
      <Menu label={`Options for song ${track.title}`}>
        <MenuItem icon={ListPlus} isDisabled={track.durationSeconds === null} onAction={addWhole}>
          Use it whole as a part
        </MenuItem>
        <MenuItem icon={Pencil} onAction={() => setIsRenaming(true)}>
          Rename
        </MenuItem>
        <MenuItem icon={Trash2} isDestructive onAction={() => removeTrack(track).catch(showError)}>
          Remove song
        </MenuItem>
      </Menu>
      {isRenaming && (
        <RenameDialog
          title="Rename song"
          name={track.title}
          onSave={(title) => changeTrack(track.id, { title })}
          onClose={() => setIsRenaming(false)}
        />
      )}
    </>
  );
}
