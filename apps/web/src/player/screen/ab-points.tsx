import type { TimeRange } from '@runthrough/shared';
import type { Track } from '@runthrough/shared/api';
import { snapperFor } from '../../counts/snapping.ts';
import { spanStyle } from '../../waveform/geometry.ts';
import { RangeHandle } from '../../waveform/range-handle.tsx';
import { abPointBounds, moveAbPoint } from '../ab-commands.ts';
import styles from './scrubber.module.css';

export const NUDGE_SECONDS = 0.05;

export const AB_POINTS = [
  { edge: 'startSeconds', name: 'A' },
  { edge: 'endSeconds', name: 'B' },
] as const;

export function AbPoints({ range, part, track }: { range: TimeRange; part: TimeRange; track: Track | undefined }) {
  return (
    <>
      <div className={styles.loop} style={spanStyle(part, range)} />
      {AB_POINTS.map(({ edge, name }) => (
        <RangeHandle
          key={edge}
          label={`Point ${name}`}
          edge={edge}
          seconds={range[edge]}
          bounds={abPointBounds(range, edge, part)}
          view={part}
          stepSeconds={NUDGE_SECONDS}
          snapper={() => snapperFor(track, part)}
          onMove={(seconds) => moveAbPoint(edge, seconds)}
        >
          {name}
        </RangeHandle>
      ))}
    </>
  );
}
