import type { RoutineSummary } from '@runthrough/shared/api';
import { cssColorOf } from '../ui/part-color.ts';
import { Peaks } from '../waveform/peaks.ts';
import { Waveform } from '../waveform/waveform.tsx';

/** Each level is drawn as if it were one second of a track. */
export function Thumbnail({ runs, className }: { runs: RoutineSummary['thumbnail']; className?: string }) {
  const levels = runs.flatMap((run) => run.levels);
  let endSeconds = 0;
  const tints = runs.map(({ color, levels: { length } }) => {
    endSeconds += length;
    return { startSeconds: endSeconds - length, endSeconds, color: color ? cssColorOf(color) : 'var(--wave)' };
  });
  return (
    <Waveform
      peaks={levels.length > 0 ? new Peaks(levels, 1) : undefined}
      view={{ startSeconds: 0, endSeconds }}
      tints={tints}
      barWidth={3}
      className={className}
    />
  );
}
