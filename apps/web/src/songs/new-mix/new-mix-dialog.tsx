import type { Routine, Track } from '@runthrough/shared/api';
import { Music, Upload } from 'lucide-react';
import { useState } from 'react';
import { Dialog } from '../../ui/dialog.tsx';
import { ErrorNotice } from '../../ui/notice.tsx';
import { Row, Rows } from '../../ui/rows.tsx';
import { showError } from '../../ui/toasts.tsx';
import { useStore } from '../../ui/use-store.ts';
import { dismissUpload, startUpload, uploads } from '../../uploads/uploads.ts';
import { ChooseSongsButton } from '../song-picker.tsx';
import { TrackProgressBar, UploadStatus } from '../song-progress.tsx';
import { discardTrack } from '../track-actions.ts';
import { LineUp } from './line-up.tsx';

/** Nothing changes until the new mix is known to play, and has been lined up. */
export function NewMixDialog({ routine, track, onClose }: { routine: Routine; track: Track; onClose(): void }) {
  const [source, setSource] = useState<{ uploadId?: string; trackId?: string }>({});
  const upload = useStore(uploads).find(({ id }) => id === source.uploadId);
  const mix = routine.tracks.find(({ id }) => id === (source.trackId ?? upload?.trackId));
  const uncut = routine.tracks.filter(
    ({ id, status }) => id !== track.id && status === 'ready' && !routine.parts.some((part) => part.trackId === id),
  );
  const canChoose = mix ? mix.status === 'failed' : !upload || upload.state === 'failed';

  function dropUpload() {
    if (upload) dismissUpload(upload.id);
    if (upload && mix) discardTrack(mix).catch(showError);
  }

  function choose(chosen: typeof source) {
    dropUpload();
    setSource(chosen);
  }

  function cancel() {
    dropUpload();
    onClose();
  }

  return (
    <Dialog title="Replace with a new mix" isGuarded={!canChoose} onClose={cancel}>
      {canChoose && (
        <p>The parts, pins and markers of “{track.title}” go over to the new file. You line the two up first.</p>
      )}
      {upload && !mix && <UploadStatus upload={upload} />}
      {mix?.status === 'processing' && <TrackProgressBar track={mix} />}
      {mix?.error && <ErrorNotice message={mix.error.message} />}
      {mix?.status === 'ready' && <LineUp routine={routine} old={track} mix={mix} onDone={onClose} />}
      {canChoose && (
        <ChooseSongsButton
          tone="primary"
          icon={Upload}
          allowsMultiple={false}
          onFiles={([file]) => file && choose({ uploadId: startUpload(routine.id, file).id })}
        >
          Choose the new file
        </ChooseSongsButton>
      )}
      {canChoose && uncut.length > 0 && (
        <Rows label="Songs that are here already">
          {uncut.map(({ id, title }) => (
            <Row
              key={id}
              lead={<Music aria-hidden />}
              title={title}
              detail="Already in this routine"
              onPress={() => choose({ trackId: id })}
            />
          ))}
        </Rows>
      )}
    </Dialog>
  );
}
