import type { Readable } from 'node:stream';
import { PART_COLOR_VALUES } from '@runthrough/shared';
import type { RoutineSummary } from '@runthrough/shared/api';
import { PNG } from 'pngjs';

export const PREVIEW_SIZE = { width: 1200, height: 630 };

const BACKGROUND = Buffer.from('131118ff', 'hex');
const MARGIN = 60;
const TALLEST_BAR = 400;
const BAR_RADIUS = 5;

/** A routine's thumbnail as a PNG, since chat apps draw no SVG. */
export function previewImage(runs: RoutineSummary['thumbnail']): Readable {
  const png = new PNG({ ...PREVIEW_SIZE, filterType: 2 });
  png.data.fill(BACKGROUND);
  const bars = runs.flatMap(({ color, levels }) =>
    levels.map((level) => ({ level, color: PART_COLOR_VALUES[color ?? 'coral'] })),
  );
  const highest = Math.max(1, ...bars.map(({ level }) => level));
  for (const [index, { level, color }] of bars.entries()) {
    const x = Math.round(MARGIN + ((index + 0.5) * (png.width - 2 * MARGIN)) / bars.length);
    drawBar(png, x, Math.round((level / highest) * (TALLEST_BAR / 2)), Buffer.from(color.slice(1), 'hex'));
  }
  return png.pack() as unknown as Readable;
}

/** A line with round ends, blended at its edge. */
function drawBar({ data, width, height }: PNG, centreX: number, reach: number, rgb: Buffer): void {
  for (let dy = -reach - BAR_RADIUS; dy <= reach + BAR_RADIUS; dy++) {
    for (let dx = -BAR_RADIUS; dx <= BAR_RADIUS; dx++) {
      const cover = Math.min(1, Math.max(0, BAR_RADIUS + 0.5 - Math.hypot(dx, Math.max(0, Math.abs(dy) - reach))));
      const offset = 4 * ((height / 2 + dy) * width + centreX + dx);
      for (const [channel, value] of rgb.entries())
        data[offset + channel] = cover * value + (1 - cover) * (BACKGROUND[channel] ?? 0);
    }
  }
}
