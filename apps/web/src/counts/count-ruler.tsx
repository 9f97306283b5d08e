import type { CountGrid, TimeRange } from '@runthrough/shared';
import { memo, useRef } from 'react';
import { useElementSize } from '../ui/use-element-size.ts';
import { percentAt } from '../waveform/geometry.ts';
import styles from './count-ruler.module.css';
import { rulerMarksOf } from './ruler-marks.ts';

interface CountRulerProps {
  grid: CountGrid;
  view: TimeRange;
  /** For a view that is one part: its phrases are called 1st, 2nd and so on. */
  numbersPhrases?: boolean;
}

/** Lies along a waveform of the same view. */
export const CountRuler = memo(function CountRuler({ grid, view, numbersPhrases = false }: CountRulerProps) {
  const ruler = useRef<HTMLDivElement>(null);
  const marks = rulerMarksOf(grid, view, useElementSize(ruler).width, numbersPhrases);
  return (
    <div ref={ruler} className={styles.ruler} aria-hidden data-count-ruler>
      {marks.map(({ seconds, isOne, label }) => (
        <span key={seconds} style={{ left: percentAt(view, seconds) }} data-one={isOne}>
          {label}
        </span>
      ))}
    </div>
  );
});
