import { isSameRange, trimToSpeech } from '@runthrough/shared';
import type { Recording } from '@runthrough/shared/api';
import { useMutation } from '@tanstack/react-query';
import { WandSparkles } from 'lucide-react';
import { useState } from 'react';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { FieldForm, FormEnd } from '../ui/field.tsx';
import settingStyles from '../ui/setting.module.css';
import { usePeaks } from '../waveform/use-peaks.ts';
import { changeRecording } from './recording-actions.ts';
import { Trimmer } from './trimmer.tsx';

export function TrimDialog({ recording, onClose }: { recording: Recording; onClose(): void }) {
  const { speech, wholeAudioUrl } = recording;
  const seconds = recording.durationSeconds ?? 0;
  const whole = { startSeconds: 0, endSeconds: seconds };
  const [trim, setTrim] = useState(recording.trim ?? whole);
  const spoken = trimToSpeech(speech, seconds);
  const { mutate, error, isPending } = useMutation({
    mutationFn: () => changeRecording(recording, { trim: isSameRange(trim, whole) ? null : trim }),
    onSuccess: onClose,
  });

  return (
    <Dialog title="Trim" onClose={onClose}>
      <FieldForm onSubmit={() => mutate()}>
        <Trimmer
          url={wholeAudioUrl ?? undefined}
          peaks={usePeaks(recording)}
          {...{ seconds, trim, speech }}
          onChange={setTrim}
        >
          {spoken && (
            <Button icon={WandSparkles} onPress={() => setTrim(spoken)}>
              Just the speech
            </Button>
          )}
        </Trimmer>
        <p className={settingStyles.note}>
          {speech.length > 0 && 'The marks under the waveform show speech. '}The whole recording is kept, so a trim can
          be changed at any time.
        </p>
        <FormEnd problem={error?.message} isPending={isPending} />
      </FieldForm>
    </Dialog>
  );
}
