import { formatClock, MAX_TITLE_CHARACTERS } from '@runthrough/shared';
import type { Routine } from '@runthrough/shared/api';
import { useMutation } from '@tanstack/react-query';
import { X } from 'lucide-react';
import { withItem } from '../routines/routine-query.ts';
import { Button, IconButton } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import fieldStyles from '../ui/field.module.css';
import { ErrorNotice } from '../ui/notice.tsx';
import { plural } from '../ui/plural.ts';
import { SortableList } from '../ui/sortable-list.tsx';
import { showError } from '../ui/toasts.tsx';
import { useStore } from '../ui/use-store.ts';
import { uploads } from '../uploads/uploads.ts';
import { type BatchFile, dropFromBatch, saveBatch, setBatch } from './file-batch.ts';
import styles from './song.module.css';
import { TrackProgressBar, UploadStatus } from './song-progress.tsx';
import { retryTrack } from './track-actions.ts';

export function FileBatchDialog({ routine, files }: { routine: Routine; files: BatchFile[] }) {
  const save = useMutation({ mutationFn: () => saveBatch(routine.id) });
  const drop = (file: BatchFile) => dropFromBatch(routine.id, file).catch(showError);

  return (
    <Dialog title="One part for each file" isGuarded onClose={() => setBatch(routine.id, [])}>
      <p className={styles.detail}>
        Name the parts and put them in order while they upload. Or close this, to keep the files as songs to cut.
      </p>
      <SortableList items={files} onReorder={(reordered) => setBatch(routine.id, reordered)}>
        {(file, index) => (
          <>
            <div className={styles.batchFile}>
              <input
                aria-label={`Name of part ${index + 1}`}
                className={fieldStyles.input}
                dir="auto"
                maxLength={MAX_TITLE_CHARACTERS}
                value={file.title}
                onChange={({ target }) => setBatch(routine.id, withItem(files, { ...file, title: target.value }))}
              />
              <FileStatus routine={routine} uploadId={file.id} />
            </div>
            <IconButton label={`Leave out ${file.title}`} icon={X} onPress={() => drop(file)} />
          </>
        )}
      </SortableList>
      {save.error && <ErrorNotice message={save.error.message} />}
      <Button tone="primary" isPending={save.isPending} onPress={() => save.mutate()}>
        Save {plural(files.length, 'part')}
      </Button>
    </Dialog>
  );
}

function FileStatus({ routine, uploadId }: { routine: Routine; uploadId: string }) {
  const upload = useStore(uploads, (all) => all.find(({ id }) => id === uploadId));
  const track = routine.tracks.find(({ id }) => id === upload?.trackId);
  if (!track) return upload && <UploadStatus upload={upload} />;
  if (track.error) {
    return (
      <ErrorNotice message={track.error.message}>
        {track.canRetry && <Button onPress={() => retryTrack(track.id).catch(showError)}>Try again</Button>}
      </ErrorNotice>
    );
  }
  if (track.status === 'processing') return <TrackProgressBar track={track} />;
  return (
    <p className={styles.batchDetail}>
      {formatClock(track.durationSeconds ?? 0)} · {track.fileName}
    </p>
  );
}
