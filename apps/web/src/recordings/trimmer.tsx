import {
  clamp,
  edgeBounds,
  formatClock,
  lengthOf,
  moveEdge,
  type Peaks,
  snapperOf,
  type TimeRange,
} from '@runthrough/shared';
import { GripVertical, Pause, Play } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { Button } from '../ui/button.tsx';
import { useAnimationFrames } from '../ui/use-animation-frames.ts';
import { useStore } from '../ui/use-store.ts';
import { spanStyle } from '../waveform/geometry.ts';
import { RangeHandle } from '../waveform/range-handle.tsx';
import { WaveformSlider } from '../waveform/waveform-slider.tsx';
import { listenedSeconds, listenedUrl, listenTo, stopListening } from './listening.ts';
import styles from './trimmer.module.css';

const HANDLES = [
  { edge: 'startSeconds', label: 'Start of the trim' },
  { edge: 'endSeconds', label: 'End of the trim' },
] as const;

const STEP_SECONDS = 0.1;

interface TrimmerProps {
  /** Of the whole recording. */
  url: string | undefined;
  peaks: Peaks | undefined;
  seconds: number;
  trim: TimeRange;
  speech?: TimeRange[];
  onChange(trim: TimeRange): void;
  /** More buttons. */
  children?: ReactNode;
}

/** A whole recording, with a handle at each end of what is kept, and a way to hear that. */
export function Trimmer({ url, peaks, seconds, trim, speech = [], onChange, children }: TrimmerProps) {
  const view = { startSeconds: 0, endSeconds: seconds };
  const isPlaying = useStore(listenedUrl) === url;
  const [restingSeconds, setRestingSeconds] = useState<number | null>(null);
  const withinTrim = (at: number) => clamp(at, trim.startSeconds, trim.endSeconds);
  const playFrom = (at: number) => url && listenTo(url, at < trim.endSeconds - STEP_SECONDS ? at : trim.startSeconds);
  useEffect(() => stopListening, []);
  useAnimationFrames(isPlaying, () => listenedSeconds() >= trim.endSeconds && stopListening());

  function toggle() {
    setRestingSeconds(isPlaying ? listenedSeconds() : null);
    if (isPlaying) stopListening();
    else playFrom(withinTrim(restingSeconds ?? 0));
  }

  return (
    <div className={styles.trimmer}>
      <WaveformSlider
        label="Position in the recording"
        place="clipper"
        {...{ peaks, view }}
        tints={[{ ...trim, color: 'var(--part)' }]}
        showsProgress={false}
        isRunning={isPlaying}
        secondsNow={() => (isPlaying ? listenedSeconds() : withinTrim(restingSeconds ?? 0))}
        onSeek={(at) => (isPlaying ? playFrom(withinTrim(at)) : setRestingSeconds(at))}
        className={styles.waveform}
      >
        {speech.map((stretch) => (
          <span key={stretch.startSeconds} className={styles.speech} style={spanStyle(view, stretch)} />
        ))}
        <span className={styles.kept} style={spanStyle(view, trim)} />
        {HANDLES.map(({ edge, label }) => (
          <RangeHandle
            key={edge}
            {...{ label, edge, view }}
            seconds={trim[edge]}
            bounds={edgeBounds(trim, edge, seconds)}
            stepSeconds={STEP_SECONDS}
            snapper={() => snapperOf(undefined, 'off', view)}
            onMove={(at) => onChange(moveEdge(trim, edge, at, seconds))}
          >
            <GripVertical aria-hidden size={16} />
          </RangeHandle>
        ))}
      </WaveformSlider>
      <div className={styles.controls}>
        <Button icon={isPlaying ? Pause : Play} onPress={toggle}>
          {isPlaying ? 'Pause' : 'Listen'}
        </Button>
        {children}
        <p>
          {formatClock(lengthOf(trim), 1)} of {formatClock(seconds, 1)}
        </p>
      </div>
    </div>
  );
}
