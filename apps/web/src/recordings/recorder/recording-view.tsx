import { formatClock, Peaks } from '@runthrough/shared';
import { Check, Circle, Ear, Pause, Square } from 'lucide-react';
import { useEffect, useState } from 'react';
import { queryClient } from '../../api/query-client.ts';
import { serverInfoQuery } from '../../api/server-info.ts';
import { HttpsLink } from '../../device/https/https-needed.tsx';
import { Button } from '../../ui/button.tsx';
import { ErrorNotice } from '../../ui/notice.tsx';
import { useAnimationFrames } from '../../ui/use-animation-frames.ts';
import { useStore } from '../../ui/use-store.ts';
import { LevelMeter } from '../../waveform/meters/level-meter.tsx';
import { Waveform } from '../../waveform/waveform.tsx';
import { DiscardButton } from './discard-button.tsx';
import styles from './recorder.module.css';
import type { Recorder, RecorderState } from './recorder.ts';
import { RecorderOptions } from './recorder-options.tsx';
import { ONLY_IN_MEMORY } from './take.ts';

const NOTHING_YET = { peaks: new Peaks([[]], 1), view: { startSeconds: 0, endSeconds: 1 } };

const PHASE_WORDS: Record<RecorderState['phase'], string> = {
  ready: 'Ready',
  listening: 'Listening',
  recording: 'Recording',
  paused: 'Paused',
  echoing: 'Playing you back',
  finishing: 'Finishing',
};

export function RecordingView({ recorder, onDiscarded }: { recorder: Recorder; onDiscarded(): void }) {
  const { phase, settings, microphone, problem, notice, echoed } = useStore(recorder);
  const [seconds, setSeconds] = useState(0);
  useAnimationFrames(microphone !== undefined, () => setSeconds(Math.floor(recorder.take?.seconds ?? 0)));

  useEffect(() => {
    const flush = () => recorder.take?.flush();
    queryClient.prefetchQuery(serverInfoQuery);
    recorder.openMicrophone();
    // The last word that a page gets before a phone ends it.
    document.addEventListener('visibilitychange', flush);
    return () => {
      document.removeEventListener('visibilitychange', flush);
      recorder.close();
    };
  }, [recorder]);

  if (problem && phase === 'ready' && !microphone && !echoed) {
    return (
      <ErrorNotice message={problem}>
        <HttpsLink />
        {isSecureContext && <Button onPress={() => recorder.openMicrophone()}>Try again</Button>}
      </ErrorNotice>
    );
  }

  const isTaking = phase === 'recording' || phase === 'paused';
  const hasThreshold = settings.mode !== 'by-hand' && settings.trigger !== 'voice';
  return (
    <>
      <div className={styles.status}>
        <p role="status" data-phase={phase}>
          {microphone || phase !== 'ready' ? PHASE_WORDS[phase] : 'Waiting for the microphone'}
        </p>
        <p role="timer" aria-label="Recorded so far">
          {formatClock(seconds)}
          {settings.limitSeconds > 0 && <small> of {formatClock(settings.limitSeconds)}</small>}
        </p>
      </div>
      <Waveform
        place="recorder"
        {...NOTHING_YET}
        barWidth={3}
        live={{
          isRunning: microphone !== undefined,
          now: () => ({ ...recorder.scroll.scene(), sound: microphone?.tap }),
        }}
        className={styles.waveform}
      />
      <LevelMeter
        tap={microphone?.tap}
        channelCount={microphone?.format.channels ?? 1}
        thresholdDbfs={hasThreshold ? () => recorder.ear.threshold(settings) : undefined}
      />
      {problem && (
        <ErrorNotice message={problem}>
          {!microphone && !isTaking && <Button onPress={() => recorder.openMicrophone()}>Try again</Button>}
        </ErrorNotice>
      )}
      {notice && (
        <p role="alert" className={styles.notice}>
          {notice}
        </p>
      )}
      {recorder.take?.isOnlyInMemory && <p className={styles.notice}>{ONLY_IN_MEMORY}</p>}
      {phase === 'ready' && <RecorderOptions settings={settings} onChange={(changes) => recorder.change(changes)} />}
      <div className={styles.controls}>
        {phase === 'listening' && (
          <Button icon={Circle} onPress={() => recorder.recordNow()}>
            Record now
          </Button>
        )}
        {isTaking && (
          <Button
            icon={phase === 'paused' ? Circle : Pause}
            onPress={() => (phase === 'paused' ? recorder.resume() : recorder.pause())}
          >
            {phase === 'paused' ? 'Resume' : 'Pause'}
          </Button>
        )}
        {isTaking && (
          <DiscardButton
            seconds={() => recorder.take?.seconds ?? 0}
            onDiscard={() => recorder.abort().then(onDiscarded)}
          />
        )}
        {echoed && !isTaking && (
          <Button icon={Check} onPress={() => recorder.keepEcho()}>
            Keep the last
          </Button>
        )}
        <MainButton recorder={recorder} />
      </div>
    </>
  );
}

/** One button for every phase, so that it keeps the focus and the thumb finds it in the same place. */
function MainButton({ recorder }: { recorder: Recorder }) {
  const { phase, settings, microphone } = useStore(recorder);
  const isByHand = settings.mode === 'by-hand';
  const stop = { label: 'Stop', icon: Square, onPress: () => recorder.stop() };
  const callOff = { label: 'Stop listening', icon: Square, onPress: () => recorder.abort() };
  const start = {
    label: isByHand ? 'Record' : 'Listen',
    icon: isByHand ? Circle : Ear,
    onPress: () => recorder.start(),
  };
  const { label, ...props } = {
    ready: start,
    listening: callOff,
    echoing: callOff,
    recording: stop,
    paused: stop,
    finishing: stop,
  }[phase];
  return (
    <Button
      tone="part"
      className={styles.main}
      isPending={phase === 'finishing' || (phase === 'ready' && !microphone)}
      {...props}
    >
      {label}
    </Button>
  );
}
