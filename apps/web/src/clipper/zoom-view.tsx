import { type CountGrid, edgeBounds, formatClock } from '@runthrough/shared';
import type { Part, Track } from '@runthrough/shared/api';
import { GripVertical } from 'lucide-react';
import { useMemo, useRef } from 'react';
import { CountRuler } from '../counts/count-ruler.tsx';
import { player } from '../player/app-player.ts';
import { usePlayhead } from '../player/use-playhead.ts';
import { useElementSize } from '../ui/use-element-size.ts';
import { useStore } from '../ui/use-store.ts';
import { fractionAt, percentAt, secondsAt, spanStyle } from '../waveform/geometry.ts';
import { RangeHandle } from '../waveform/range-handle.tsx';
import { Waveform } from '../waveform/waveform.tsx';
import type { Clipper } from './clipper.ts';
import { cutTints } from './cut-tints.ts';
import { useViewGestures } from './use-view-gestures.ts';
import { isInView, rulerMarks } from './view.ts';
import styles from './zoom-view.module.css';

const HANDLES = [
  { edge: 'startSeconds', label: 'Start handle' },
  { edge: 'endSeconds', label: 'End handle' },
] as const;

interface ZoomViewProps {
  clipper: Clipper;
  track: Track;
  grid: CountGrid | undefined;
  otherParts: Part[];
  stepSeconds: number;
  /** Must not change identity. */
  onSeek(seconds: number): void;
}

export function ZoomView({ clipper, track, grid, otherParts, stepSeconds, onSeek }: ZoomViewProps) {
  const { view, selection } = useStore(clipper);
  const surface = useRef<HTMLDivElement>(null);
  const playhead = useRef<HTMLDivElement>(null);
  const lastSeconds = useRef(0);
  const { times, decimals } = rulerMarks(view, useElementSize(surface).width);

  const gestures = useMemo(
    () => ({
      onTap: (at: number) => onSeek(secondsAt(clipper.state.view, at)),
      onPan: (by: number) => clipper.pan(by),
      onZoom: (factor: number, at: number) => clipper.zoom(factor, at),
    }),
    [clipper, onSeek],
  );
  useViewGestures(surface, gestures);

  usePlayhead((seconds) => {
    playhead.current?.style.setProperty('left', percentAt(view, seconds));
    // The page turns when the music runs off it, but a view that was moved away on purpose is left alone.
    const hasRunOff =
      player.state.status === 'playing' && isInView(view, lastSeconds.current) && !isInView(view, seconds);
    lastSeconds.current = seconds;
    if (hasRunOff) clipper.pan(fractionAt(view, seconds) - 0.05);
  });

  return (
    <div>
      <div className={styles.ruler} aria-hidden>
        {times.map((seconds) => (
          <span key={seconds} style={{ left: percentAt(view, seconds) }}>
            {formatClock(seconds, decimals)}
          </span>
        ))}
      </div>
      <div className={styles.stage}>
        <div ref={surface} className={styles.surface}>
          <div className={styles.selection} style={spanStyle(view, selection)} />
          <Waveform
            place="clipper"
            track={track}
            label="Waveform"
            view={view}
            isMoving
            tints={cutTints(clipper, otherParts)}
            className={styles.waveform}
          />
          <div ref={playhead} className={styles.playhead} />
        </div>
        {HANDLES.map(({ edge, label }) => (
          <RangeHandle
            key={edge}
            label={label}
            edge={edge}
            seconds={selection[edge]}
            bounds={edgeBounds(selection, edge, clipper.song.durationSeconds)}
            view={view}
            stepSeconds={stepSeconds}
            snapper={clipper.song.snapper}
            onMove={(seconds) => clipper.placeEdge(edge, seconds)}
          >
            <GripVertical aria-hidden size={16} />
          </RangeHandle>
        ))}
      </div>
      {grid && <CountRuler grid={grid} view={view} />}
    </div>
  );
}
