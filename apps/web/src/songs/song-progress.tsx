import type { Track } from '@runthrough/shared/api';
import { Button } from '../ui/button.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { Progress } from '../ui/progress.tsx';
import { useStore } from '../ui/use-store.ts';
import { fractionOf, retryUpload, type Upload } from '../uploads/uploads.ts';
import { trackProgress } from './track-progress.ts';

export function UploadStatus({ upload }: { upload: Upload }) {
  const { failure } = upload;
  if (!failure)
    return <Progress label={upload.state === 'waiting' ? 'Waiting' : 'Uploading'} fraction={fractionOf(upload)} />;
  return (
    <ErrorNotice message={failure.message}>
      {failure.canRetry && <Button onPress={() => retryUpload(upload.id)}>Try again</Button>}
    </ErrorNotice>
  );
}

export function TrackProgressBar({ track }: { track: Track }) {
  const progress = useStore(trackProgress, (all) => all[track.id]);
  const stage = track.peaksUrl ? 'audio' : 'waveform';
  return (
    <Progress
      label={stage === 'audio' ? 'Getting it ready to play' : 'Drawing the waveform'}
      fraction={progress?.stage === stage ? progress.fraction : null}
    />
  );
}
