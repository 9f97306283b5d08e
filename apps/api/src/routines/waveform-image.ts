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

/** The size of a picture, and of the waveform in its middle. */
interface Layout {
  size: { width: number; height: number };
  frame: { width: number; height: number; barWidth: number };
}

export const WIDE: Layout = { size: { width: 1200, height: 630 }, frame: { width: 1080, height: 410, barWidth: 10 } };
export const SQUARE: Layout = { size: { width: 512, height: 512 }, frame: { width: 420, height: 280, barWidth: 12 } };

const BACKGROUND = Buffer.from('131118ff', 'hex');

/** A routine's thumbnail as a PNG, since chat apps and lock screens draw no SVG. */
export function waveformImage(runs: RoutineSummary['thumbnail'], { size, frame }: Layout): Readable {
  const png = new PNG({ ...size, filterType: 2 });
  png.data.fill(BACKGROUND);
  const look = DEFAULT_LOOKS.library;
  const { peaks, view, stretches } = thumbnailSound(runs);
  const columns = columnsOf(peaks, { view, count: columnCountOf(frame, look) }, look);
  const { layers, thickness } = figureOf(columns, frame, look);
  for (const span of layers.flatMap(({ spans }) => spans)) {
    const color = stretches.find((stretch) => containsMoment(stretch, span.at * view.endSeconds))?.color ?? 'coral';
    drawUprightStick(png, frame, span, thickness / 2, Buffer.from(PART_COLOR_VALUES[color].slice(1), 'hex'));
  }
  return png.pack() as unknown as Readable;
}

/** With round ends, blended at its edge. */
function drawUprightStick(
  { data, width, height }: PNG,
  frame: Layout['frame'],
  { x1, y1, y2 }: Span,
  radius: number,
  rgb: Buffer,
): void {
  const [left, top] = [(width - frame.width) / 2, (height - frame.height) / 2];
  for (let y = Math.floor(y1 - radius); y <= y2 + radius; y++) {
    for (let x = Math.floor(x1 - radius); x <= x1 + radius; x++) {
      const cover = clamp(radius + 0.5 - Math.hypot(x - x1, y - clamp(y, y1, y2)), 0, 1);
      const offset = 4 * ((top + y) * width + left + x);
      for (const [channel, value] of rgb.entries())
        data[offset + channel] = cover * value + (1 - cover) * (BACKGROUND[channel] ?? 0);
    }
  }
}
