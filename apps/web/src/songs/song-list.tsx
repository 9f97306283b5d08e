import type { Routine } from '@runthrough/shared/api';
import { Music, Plus, Upload as UploadIcon, X } from 'lucide-react';
import type { PartFocus } from '../parts/part-focus.ts';
import { RecordingsCard } from '../recordings/recordings-card.tsx';
import { IconButton } from '../ui/button.tsx';
import { classes } from '../ui/classes.ts';
import { EmptyState } from '../ui/empty-state.tsx';
import { useStore } from '../ui/use-store.ts';
import { dismissUpload, uploads } from '../uploads/uploads.ts';
import { addFiles, fileBatches } from './file-batch.ts';
import { FileBatchDialog } from './file-batch-dialog.tsx';
import styles from './song.module.css';
import { SongCard } from './song-card.tsx';
import { ChooseSongsButton, useDroppedFiles } from './song-picker.tsx';
import { UploadStatus } from './song-progress.tsx';

interface SongListProps {
  routine: Routine;
  focus: PartFocus;
  className?: string;
}

export function SongList({ routine, focus, className }: SongListProps) {
  const onFiles = (files: File[]) => routine.canEdit && addFiles(routine.id, files);
  const isDragOver = useDroppedFiles(onFiles) && routine.canEdit;
  const batch = useStore(fileBatches, (batches) => batches[routine.id]);
  const unfinished = useStore(uploads).filter(
    ({ routineId, asVideo, state }) => routineId === routine.id && !asVideo && state !== 'done',
  );
  const isEmpty = routine.tracks.length === 0 && unfinished.length === 0;

  return (
    <section aria-label="Music" className={classes(styles.list, className)} data-drag-over={isDragOver}>
      {routine.tracks.map((track) => (
        <SongCard key={track.id} routine={routine} track={track} focus={focus} />
      ))}
      {unfinished.map((upload) => (
        <article key={upload.id} aria-label={upload.file.name} className={styles.card}>
          <div className={styles.header}>
            <h2 dir="auto">{upload.file.name}</h2>
            <IconButton
              label={upload.failure ? 'Dismiss' : 'Cancel upload'}
              icon={X}
              onPress={() => dismissUpload(upload.id)}
            />
          </div>
          <UploadStatus upload={upload} />
        </article>
      ))}
      {isEmpty && routine.canEdit && (
        <div className={styles.dropArea}>
          <EmptyState
            icon={Music}
            title="Add the music"
            message="Drop in one song to cut into parts, or several files that each become a part. A video works too: its sound is used."
          >
            <ChooseSongsButton tone="primary" icon={UploadIcon} onFiles={onFiles}>
              Choose files
            </ChooseSongsButton>
          </EmptyState>
        </div>
      )}
      {isEmpty && !routine.canEdit && <EmptyState icon={Music} title="No music yet" message="A coach will add it." />}
      {!isEmpty && routine.canEdit && (
        <ChooseSongsButton tone="quiet" icon={Plus} onFiles={onFiles}>
          Add more music
        </ChooseSongsButton>
      )}
      <RecordingsCard routine={routine} recordings={routine.recordings.filter(({ partId }) => partId === null)} />
      {batch && <FileBatchDialog routine={routine} files={batch} />}
    </section>
  );
}
