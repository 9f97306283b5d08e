import type { Me } from '@runthrough/shared/api';
import { useEffect, useState } from 'react';
import { queryClient } from '../../api/query-client.ts';
import { messageOf } from '../../api/request.ts';
import { serverInfoQuery } from '../../api/server-info.ts';
import { player } from '../../player/app-player.ts';
import { ConfirmDialog } from '../../ui/confirm-dialog.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { ErrorNotice } from '../../ui/notice.tsx';
import { Progress } from '../../ui/progress.tsx';
import { Recorder } from './recorder.ts';
import type { TakeHome } from './recorder-view.ts';
import { RecordingView } from './recording-view.tsx';
import { ReviewView } from './review-view.tsx';
import { type FinishedTake, Take } from './take.ts';
import { removeTake, storedTakes } from './take-storage.ts';
import { refreshUnsavedTakes } from './unsaved-takes.tsx';

interface RecorderDialogProps {
  me: Me;
  home: TakeHome;
  /** One that was left unsaved. */
  takeId?: string;
  onClose(): void;
}

/** Closing it loses nothing: a take stays on the device until it is saved or discarded. */
export function RecorderDialog({ me, home, takeId, onClose }: RecorderDialogProps) {
  const [review, setReview] = useState<{ finished: FinishedTake; notice?: string }>();
  const [problem, setProblem] = useState<string>();
  const [isAsking, setIsAsking] = useState(false);
  const [recorder] = useState(
    () =>
      new Recorder({
        ...{ userId: me.id, home },
        limits: () => queryClient.getQueryData(serverInfoQuery.queryKey)?.limits,
        isDeaf: () => player.state.status !== 'paused',
        onFinished: (finished, notice) => setReview({ finished, notice }),
      }),
  );

  useEffect(() => {
    const reopening = takeId === undefined ? undefined : reopen(takeId);
    reopening?.then(
      (finished) => setReview({ finished }),
      (error) => setProblem(messageOf(error)),
    );
    return () => void Promise.allSettled([reopening?.then(({ take }) => take.release())]).then(refreshUnsavedTakes);
  }, [takeId]);
  useEffect(() => review?.finished.take.release, [review]);

  const close = () => ((review?.finished.take ?? recorder.take)?.isOnlyInMemory ? setIsAsking(true) : onClose());
  return (
    <Dialog title={review || takeId ? 'Save the recording' : 'Record'} isGuarded onClose={close}>
      {review && <ReviewView {...review} me={me} onDone={onClose} />}
      {problem && <ErrorNotice message={problem} />}
      {takeId && !review && !problem && <Progress label="Opening the recording" fraction={null} />}
      {!takeId && !review && <RecordingView recorder={recorder} onDiscarded={onClose} />}
      {isAsking && (
        <ConfirmDialog
          title="Close without saving?"
          label="Lose the recording"
          onConfirm={async () => onClose()}
          onClose={() => setIsAsking(false)}
        >
          <p>This browser could not store it, as happens in a private window or on a full device.</p>
        </ConfirmDialog>
      )}
    </Dialog>
  );
}

async function reopen(takeId: string): Promise<FinishedTake> {
  const record = (await storedTakes()).find(({ id }) => id === takeId);
  const take = record && new Take(record);
  const finished = await take?.finish().catch((error) => {
    take.release();
    throw error;
  });
  if (finished && finished.peaks.seconds > 0) return finished;
  await removeTake(takeId);
  throw new Error('This recording is no longer on this device. It may have been saved from another tab.');
}
