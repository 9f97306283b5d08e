import type { TimeRange } from '@runthrough/shared';
import { spanStyle } from '../../waveform/geometry.ts';
import { RangeHandle } from '../../waveform/range-handle.tsx';
import { markerBounds, moveMarker } from '../ab-commands.ts';
import styles from './scrubber.module.css';

export const NUDGE_SECONDS = 0.05;

export const MARKERS = [
  { edge: 'startSeconds', name: 'A' },
  { edge: 'endSeconds', name: 'B' },
] as const;

export function AbMarkers({ range, part }: { range: TimeRange; part: TimeRange }) {
  return (
    <>
      <div className={styles.loop} style={spanStyle(part, range)} />
      {MARKERS.map(({ edge, name }) => (
        <RangeHandle
          key={edge}
          label={`Marker ${name}`}
          edge={edge}
          seconds={range[edge]}
          bounds={markerBounds(range, edge, part)}
          view={part}
          stepSeconds={NUDGE_SECONDS}
          onMove={(seconds) => moveMarker(edge, seconds)}
        >
          {name}
        </RangeHandle>
      ))}
    </>
  );
}
