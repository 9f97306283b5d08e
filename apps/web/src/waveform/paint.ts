// Puts a figure on a canvas. Everything here is in the canvas's own pixels.
import { type Figure, type Frame, isRound, ROUND_BAND, type Span, type WaveformLook } from '@runthrough/shared';
import type { Ink } from './inks.ts';

type Pen = CanvasRenderingContext2D;

const PALE_OPACITY = 0.35;
const REFLECTION_OPACITY = 0.5;

/** Round ends cannot be seen on a stick this thin, and plain boxes need no smoothing. */
const THICKEST_BOX = 3;

export interface Painting {
  figure: Figure;
  frame: Frame;
  look: WaveformLook;
  inks: Ink[];
  resolveColor(color: string): string;
}

export function paint(pen: Pen, { figure, frame, look, inks, resolveColor }: Painting): void {
  const isHollow = look.paint === 'outlined' || look.paint === 'gradient-outline';
  const isStraight = !isRound(look.shape);
  const thickness = Math.max(1, Math.round(figure.thickness));
  const outline = Math.max(1, Math.round(frame.barWidth / 2.5));
  pen.clearRect(0, 0, frame.width, frame.height);
  pen.save();
  [pen.lineCap, pen.lineJoin] = ['round', 'round'];

  for (const layer of figure.layers) {
    const spans = isStraight ? layer.spans.map((span) => onPixels(span, thickness)) : layer.spans;
    for (const { ink, first, end } of runsOf(inks)) {
      pen.fillStyle = pen.strokeStyle = resolveColor(ink.color);
      pen.globalAlpha = (ink.isPale ? PALE_OPACITY : 1) * (layer.isReflection ? REFLECTION_OPACITY : 1);
      if (figure.joint === 'sticks') {
        drawSticks(pen, spans.slice(first, end), thickness, isStraight);
      } else {
        // Each run reaches to the first column of the next.
        const next = spans[figure.joint === 'closed-area' ? end % spans.length : end];
        drawArea(pen, [...spans.slice(first, end), ...(next ? [next] : [])], isHollow ? 1.5 * outline : 0);
      }
    }
    if (isHollow && figure.joint === 'sticks')
      erase(pen, () => drawSticks(pen, spans, Math.max(1, thickness - 2 * outline), false));
  }
  if (look.paint === 'striped') erase(pen, () => drawStripes(pen, frame, isStraight));
  if (look.paint === 'gradient' || look.paint === 'gradient-outline') erase(pen, () => drawFade(pen, frame, look));
  pen.restore();
}

/** Otherwise upright sticks would be blurred, each in its own way. */
function onPixels(span: Span, thickness: number): Span {
  const x = Math.round(span.x1 - thickness / 2) + thickness / 2;
  return { at: span.at, x1: x, y1: span.y1, x2: x, y2: span.y2 };
}

function runsOf(inks: Ink[]): { ink: Ink; first: number; end: number }[] {
  const runs = [];
  for (const [index, ink] of inks.entries()) {
    const last = runs.at(-1);
    if (last?.ink.color === ink.color && last.ink.isPale === ink.isPale) last.end = index + 1;
    else runs.push({ ink, first: index, end: index + 1 });
  }
  return runs;
}

function drawSticks(pen: Pen, spans: Span[], thickness: number, mayBeBoxes: boolean): void {
  pen.lineWidth = thickness;
  for (const { x1, y1, x2, y2 } of spans) {
    if (mayBeBoxes && thickness <= THICKEST_BOX) {
      pen.fillRect(x1 - thickness / 2, Math.round(y1 - thickness / 2), thickness, Math.round(y2 - y1 + thickness));
      continue;
    }
    pen.beginPath();
    pen.moveTo(x1, y1);
    // Safari draws nothing for a line of no length.
    pen.lineTo(x2, y2 + 0.01);
    pen.stroke();
  }
}

/** With an `outline`, only its two edges. */
function drawArea(pen: Pen, spans: Span[], outline: number): void {
  pen.beginPath();
  for (const { x1, y1 } of spans) pen.lineTo(x1, y1);
  const last = spans.at(-1);
  if (last && outline) pen.moveTo(last.x2, last.y2);
  for (const { x2, y2 } of spans.toReversed()) pen.lineTo(x2, y2);
  pen.lineWidth = outline || 1;
  if (outline) pen.stroke();
  else pen.fill();
}

function erase(pen: Pen, draw: () => void): void {
  pen.globalCompositeOperation = 'destination-out';
  pen.globalAlpha = 1;
  pen.fillStyle = pen.strokeStyle = 'black';
  draw();
  pen.globalCompositeOperation = 'source-over';
}

function drawStripes(pen: Pen, { width, height, barWidth }: Frame, isStraight: boolean): void {
  const gap = Math.max(1, Math.round(barWidth / 2.5));
  const pitch = 4 * gap;
  const radius = Math.min(width, height) / 2;
  pen.lineWidth = gap;
  if (isStraight) {
    for (let y = Math.round(height / 2 + 1.5 * gap) % pitch; y < height; y += pitch) pen.fillRect(0, y, width, gap);
    return;
  }
  for (let ring = radius - pitch; ring > radius * (1 - ROUND_BAND.circle); ring -= pitch) {
    pen.beginPath();
    pen.arc(width / 2, height / 2, ring, 0, 2 * Math.PI);
    pen.stroke();
  }
}

/** Solid at the line that the columns stand on, and fading towards their tips. */
function drawFade(pen: Pen, { width, height }: Frame, { shape, side, channels }: WaveformLook): void {
  const [x, y, radius] = [width / 2, height / 2, Math.min(width, height) / 2];
  const fade =
    shape === 'circle' || shape === 'ring'
      ? pen.createRadialGradient(x, y, radius, x, y, radius * (1 - ROUND_BAND[shape]))
      : pen.createLinearGradient(0, 0, 0, height);
  const base = channels === 'stereo' ? 0.5 : { above: 1, both: 0.5, below: 0 }[side];
  for (const tip of [0, 1]) if (tip !== base) fade.addColorStop(tip, 'rgb(0 0 0 / 65%)');
  fade.addColorStop(base, 'transparent');
  pen.fillStyle = fade;
  pen.fillRect(0, 0, width, height);
}
