import { clamp, formatClock, lengthOf, type TimeRange } from '@runthrough/shared';
import type { Part, Track } from '@runthrough/shared/api';
import { useRef, useState } from 'react';
import { CountRuler } from '../../counts/count-ruler.tsx';
import { useGrid } from '../../counts/grid-query.ts';
import { PartMarks } from '../../parts/part-marks.tsx';
import { cssColorOf } from '../../ui/part-color.ts';
import { percentAt, secondsAt } from '../../waveform/geometry.ts';
import { scrubHandlers } from '../../waveform/scrub.ts';
import { onSliderKey } from '../../waveform/slider-keys.ts';
import { usePeaks } from '../../waveform/use-peaks.ts';
import { Waveform } from '../../waveform/waveform.tsx';
import { seekTo } from '../commands.ts';
import { playheadSeconds, usePlayhead, usePlayheadValue } from '../use-playhead.ts';
import { AbPoints } from './ab-points.tsx';
import { LevelMeter } from './level-meter.tsx';
import styles from './scrubber.module.css';

const KEY_STEP_FRACTION = 0.05;

interface ScrubberProps {
  part: Part;
  track: Track | undefined;
  abLoop: TimeRange | null;
}

/** The part's waveform with the playhead. The music plays on during a drag, and jumps when the finger lifts. */
export function Scrubber({ part, track, abLoop }: ScrubberProps) {
  const peaks = usePeaks(track);
  const grid = useGrid(track);
  const slider = useRef<HTMLDivElement>(null);
  const [draggedSeconds, setDraggedSeconds] = useState<number | null>(null);
  const loop = abLoop ?? part;
  const length = lengthOf(part);

  const shown = (seconds: number) =>
    draggedSeconds === null ? seconds : clamp(draggedSeconds, loop.startSeconds, loop.endSeconds);
  usePlayhead((seconds) => {
    slider.current?.style.setProperty(
      '--played',
      percentAt(part, clamp(shown(seconds), part.startSeconds, part.endSeconds)),
    );
  });
  // It is negative during a lead-in.
  const elapsed = usePlayheadValue((seconds) => Math.floor(shown(seconds) - part.startSeconds + 0.001));
  const position = clamp(elapsed, 0, Math.round(length));

  return (
    <div className={styles.scrubber}>
      <div className={styles.stage}>
        <div
          ref={slider}
          role="slider"
          tabIndex={0}
          aria-label="Position"
          aria-valuemin={0}
          aria-valuemax={Math.round(length)}
          aria-valuenow={position}
          aria-valuetext={`${formatClock(position)} of ${formatClock(length)}`}
          className={styles.slider}
          onKeyDown={onSliderKey((steps) => seekTo(playheadSeconds() + steps * KEY_STEP_FRACTION * length))}
          {...scrubHandlers((fraction, phase) => {
            setDraggedSeconds(phase === 'start' || phase === 'move' ? secondsAt(part, fraction) : null);
            if (phase === 'end') seekTo(secondsAt(part, fraction));
          })}
        >
          <Waveform peaks={peaks} view={part} barWidth={3} className={styles.unplayed} />
          <Waveform
            peaks={peaks}
            view={part}
            barWidth={3}
            tints={[{ startSeconds: loop.startSeconds, endSeconds: loop.endSeconds, color: cssColorOf(part.color) }]}
            className={styles.played}
          />
        </div>
        <PartMarks part={part} />
        {abLoop && <AbPoints range={abLoop} part={part} track={track} />}
      </div>
      {grid && <CountRuler grid={grid} view={part} numbersPhrases />}
      <div className={styles.readings}>
        <span>{elapsed < 0 ? `Lead-in ${-elapsed}` : formatClock(elapsed)}</span>
        <LevelMeter />
        <span>{formatClock(length)}</span>
      </div>
    </div>
  );
}
