import type { TimeRange } from '@runthrough/shared';
import type { Bar } from './geometry.ts';

export interface Tint extends TimeRange {
  /** Any CSS colour, design tokens included. */
  color: string;
}

export interface Paint {
  width: number;
  height: number;
  barWidth: number;
  color: string;
  /** Where they overlap, the last one shows. */
  tints: Tint[];
}

export function paintBars(canvas: HTMLCanvasElement, bars: Bar[], { width, height, barWidth, color, tints }: Paint) {
  const ratio = devicePixelRatio;
  canvas.width = Math.round(width * ratio);
  canvas.height = Math.round(height * ratio);
  const pen = canvas.getContext('2d');
  if (!pen) return;
  pen.lineWidth = Math.round(barWidth * ratio);
  pen.lineCap = 'round';

  const paths = new Map<string, Path2D>();
  for (const bar of bars) {
    const barColor =
      tints.findLast((tint) => bar.seconds >= tint.startSeconds && bar.seconds < tint.endSeconds)?.color ?? color;
    const path = paths.get(barColor) ?? new Path2D();
    paths.set(barColor, path);
    const x = Math.round(bar.x * ratio) + pen.lineWidth / 2;
    const reach = Math.max(0.01, (bar.height * (canvas.height - pen.lineWidth)) / 2);
    path.moveTo(x, canvas.height / 2 - reach);
    path.lineTo(x, canvas.height / 2 + reach);
  }

  for (const [barColor, path] of paths) {
    // A canvas does not know CSS variables, so the element is made to work the colour out.
    canvas.style.color = barColor;
    pen.strokeStyle = getComputedStyle(canvas).color;
    pen.stroke(path);
  }
}
