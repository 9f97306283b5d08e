import type { PartColor } from '../part-colors.ts';
import { Peaks } from './peaks.ts';

/** A routine's thumbnail as a sound to draw. Each of its levels stands for one second. */
export function thumbnailSound(runs: { color: PartColor | null; levels: number[] }[]) {
  let endSeconds = 0;
  const stretches = runs.map(({ color, levels: { length } }) => {
    endSeconds += length;
    return { startSeconds: endSeconds - length, endSeconds, color };
  });
  const heights = runs.flatMap(({ levels }) => levels.map((level) => Math.round(level / 2)));
  return { peaks: new Peaks([heights], 1), view: { startSeconds: 0, endSeconds: Math.max(1, endSeconds) }, stretches };
}
