import { thumbnailSound } from '@runthrough/shared';
import type { RoutineSummary } from '@runthrough/shared/api';
import { cssColorOf } from '../ui/part-color.ts';
import { Waveform } from '../waveform/waveform.tsx';

export function Thumbnail({ runs, className }: { runs: RoutineSummary['thumbnail']; className?: string }) {
  const { peaks, view, stretches } = thumbnailSound(runs);
  const tints = stretches.flatMap(({ color, ...range }) => (color ? [{ ...range, color: cssColorOf(color) }] : []));
  return <Waveform place="library" {...{ peaks, view, tints }} barWidth={3} className={className} />;
}
