import { clamp, formatClock, lengthOf } from '@runthrough/shared';
import type { Part, Track } from '@runthrough/shared/api';
import { useRef, useState } from 'react';
import { cssColorOf } from '../ui/part-color.ts';
import { percentAt, secondsAt } from '../waveform/geometry.ts';
import { scrubHandlers } from '../waveform/scrub.ts';
import { onSliderKey } from '../waveform/slider-keys.ts';
import { usePeaks } from '../waveform/use-peaks.ts';
import { Waveform } from '../waveform/waveform.tsx';
import { LevelMeter } from './level-meter.tsx';
import styles from './scrubber.module.css';
import { playheadSeconds, usePlayhead, usePlayheadValue } from './use-playhead.ts';

const KEY_STEP_FRACTION = 0.05;

interface ScrubberProps {
  part: Part;
  track: Track | undefined;
  onSeek(seconds: number): void;
}

/** The part's waveform with the playhead. The music plays on during a drag, and jumps when the finger lifts. */
export function Scrubber({ part, track, onSeek }: ScrubberProps) {
  const peaks = usePeaks(track);
  const slider = useRef<HTMLDivElement>(null);
  const [draggedSeconds, setDraggedSeconds] = useState<number | null>(null);
  const shown = (seconds: number) => clamp(draggedSeconds ?? seconds, part.startSeconds, part.endSeconds);
  usePlayhead((seconds) => slider.current?.style.setProperty('--played', percentAt(part, shown(seconds))));
  const elapsed = usePlayheadValue((seconds) => Math.floor(shown(seconds) - part.startSeconds + 0.001));
  const length = lengthOf(part);

  return (
    <div className={styles.scrubber}>
      <div
        ref={slider}
        role="slider"
        tabIndex={0}
        aria-label="Position"
        aria-valuemin={0}
        aria-valuemax={Math.round(length)}
        aria-valuenow={elapsed}
        aria-valuetext={`${formatClock(elapsed)} of ${formatClock(length)}`}
        className={styles.slider}
        onKeyDown={onSliderKey((steps) => onSeek(shown(playheadSeconds() + steps * KEY_STEP_FRACTION * length)))}
        {...scrubHandlers((fraction, phase) => {
          setDraggedSeconds(phase === 'start' || phase === 'move' ? secondsAt(part, fraction) : null);
          if (phase === 'end') onSeek(secondsAt(part, fraction));
        })}
      >
        <Waveform peaks={peaks} view={part} barWidth={3} className={styles.unplayed} />
        <Waveform peaks={peaks} view={part} barWidth={3} color={cssColorOf(part.color)} className={styles.played} />
      </div>
      <div className={styles.readings}>
        <span>{formatClock(elapsed)}</span>
        <LevelMeter />
        <span>{formatClock(length)}</span>
      </div>
    </div>
  );
}
