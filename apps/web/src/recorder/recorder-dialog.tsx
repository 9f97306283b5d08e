import type { Me } from '@runthrough/shared/api';
import { useEffect, useState } from 'react';
import { messageOf } from '../api/request.ts';
import { Dialog } from '../ui/dialog.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { Progress } from '../ui/progress.tsx';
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

  useEffect(() => {
    if (takeId)
      reopen(takeId).then(
        (finished) => setReview({ finished }),
        (error) => setProblem(messageOf(error)),
      );
    return () => void refreshUnsavedTakes();
  }, [takeId]);
  useEffect(() => review?.finished.take.release, [review]);

  return (
    <Dialog title={review || takeId ? 'Save the recording' : 'Record'} isGuarded onClose={onClose}>
      {review && <ReviewView {...review} me={me} onDone={onClose} />}
      {problem && <ErrorNotice message={problem} />}
      {takeId && !review && !problem && <Progress label="Opening the recording" fraction={null} />}
      {!takeId && !review && (
        <RecordingView
          userId={me.id}
          home={home}
          onFinished={(finished, notice) => setReview({ finished, notice })}
          onDiscarded={onClose}
        />
      )}
    </Dialog>
  );
}

async function reopen(takeId: string): Promise<FinishedTake> {
  const record = (await storedTakes()).find(({ id }) => id === takeId);
  const finished = record && (await new Take(record).finish());
  if (finished && finished.peaks.seconds > 0) return finished;
  await removeTake(takeId);
  throw new Error('This recording is no longer on this device. It may have been saved from another tab.');
}
