import { clamp, formatClock, lengthOf } from '@runthrough/shared';
import type { Part, Track } from '@runthrough/shared/api';
import { useRef } from 'react';
import { playheadSeconds, usePlayhead, usePlayheadValue } from '../player/use-playhead.ts';
import { useStore } from '../ui/use-store.ts';
import { percentAt, secondsAt, spanStyle } from '../waveform/geometry.ts';
import { scrubHandlers } from '../waveform/scrub.ts';
import { onSliderKey } from '../waveform/slider-keys.ts';
import { Waveform } from '../waveform/waveform.tsx';
import type { Clipper } from './clipper.ts';
import { cutTints } from './cut-tints.ts';
import styles from './overview.module.css';

const KEY_STEP_FRACTION = 0.05;

interface OverviewProps {
  clipper: Clipper;
  track: Track;
  otherParts: Part[];
  onSeek(seconds: number): void;
}

/** The whole song, with a window on what the large waveform shows. A finger moves the window; keys move the playhead. */
export function Overview({ clipper, track, otherParts, onSeek }: OverviewProps) {
  const { view } = useStore(clipper);
  const { durationSeconds } = clipper.song;
  const song = { startSeconds: 0, endSeconds: durationSeconds };
  const playhead = useRef<HTMLDivElement>(null);
  usePlayhead((seconds) => playhead.current?.style.setProperty('left', percentAt(song, seconds)));
  const wholeSeconds = usePlayheadValue(Math.floor);

  function stepPlayhead(steps: number) {
    const seconds = clamp(playheadSeconds() + steps * KEY_STEP_FRACTION * lengthOf(view), 0, durationSeconds);
    onSeek(seconds);
    clipper.reveal(seconds);
  }

  return (
    <div
      role="slider"
      tabIndex={0}
      aria-label="Position in the song"
      aria-valuemin={0}
      aria-valuemax={Math.round(durationSeconds)}
      aria-valuenow={wholeSeconds}
      aria-valuetext={`${formatClock(wholeSeconds)} of ${formatClock(durationSeconds)}`}
      className={styles.overview}
      onKeyDown={onSliderKey(stepPlayhead)}
      {...scrubHandlers((fraction) => clipper.centreOn(secondsAt(song, fraction)))}
    >
      <Waveform
        place="clipper"
        track={track}
        view={song}
        barWidth={1}
        tints={cutTints(clipper, otherParts)}
        className={styles.waveform}
      />
      <div className={styles.window} style={spanStyle(song, view)} />
      <div ref={playhead} className={styles.playhead} />
    </div>
  );
}
