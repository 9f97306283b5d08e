import type { Readable } from 'node:stream';
import {
  clamp,
  columnCountOf,
  columnsOf,
  containsMoment,
  DEFAULT_LOOKS,
  figureOf,
  PART_COLOR_VALUES,
  type Span,
  thumbnailSound,
} from '@runthrough/shared';
import type { RoutineSummary } from '@runthrough/shared/api';
import { PNG } from 'pngjs';

export const PREVIEW_SIZE = { width: 1200, height: 630 };

const BACKGROUND = Buffer.from('131118ff', 'hex');
const FRAME = { width: 1080, height: 410, barWidth: 10 };

/** A routine's thumbnail as a PNG, since chat apps draw no SVG. */
export function previewImage(runs: RoutineSummary['thumbnail']): Readable {
  const png = new PNG({ ...PREVIEW_SIZE, filterType: 2 });
  png.data.fill(BACKGROUND);
  const look = DEFAULT_LOOKS.library;
  const { peaks, view, stretches } = thumbnailSound(runs);
  const columns = columnsOf(peaks, { view, count: columnCountOf(FRAME, look) }, look);
  const { layers, thickness } = figureOf(columns, FRAME, look);
  for (const span of layers.flatMap(({ spans }) => spans)) {
    const color = stretches.find((stretch) => containsMoment(stretch, span.at * view.endSeconds))?.color ?? 'coral';
    drawUprightStick(png, span, thickness / 2, Buffer.from(PART_COLOR_VALUES[color].slice(1), 'hex'));
  }
  return png.pack() as unknown as Readable;
}

/** With round ends, blended at its edge. */
function drawUprightStick({ data, width, height }: PNG, { x1, y1, y2 }: Span, radius: number, rgb: Buffer): void {
  const [left, top] = [(width - FRAME.width) / 2, (height - FRAME.height) / 2];
  for (let y = Math.floor(y1 - radius); y <= y2 + radius; y++) {
    for (let x = Math.floor(x1 - radius); x <= x1 + radius; x++) {
      const cover = clamp(radius + 0.5 - Math.hypot(x - x1, y - clamp(y, y1, y2)), 0, 1);
      const offset = 4 * ((top + y) * width + left + x);
      for (const [channel, value] of rgb.entries())
        data[offset + channel] = cover * value + (1 - cover) * (BACKGROUND[channel] ?? 0);
    }
  }
}
