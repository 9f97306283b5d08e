// Columns laid out in pixels. A canvas, a download and the server's link previews all draw from this.
import { remainder } from '../time/remainder.ts';
import type { Column } from './columns.ts';
import { isRound, type WaveformLook, type WaveformShape } from './look.ts';

export interface Frame {
  width: number;
  height: number;
  /** Of a plain bar. Other shapes take their measures from it. */
  barWidth: number;
}

/** One column, from its upper or outer end to its lower or inner one. */
export interface Span {
  at: number;
  x1: number;
  y1: number;
  x2: number;
  y2: number;
}

export interface Figure {
  /** Sticks have round ends, and a dot is a stick of no length. An area joins each span to the next. */
  joint: 'sticks' | 'area' | 'closed-area';
  thickness: number;
  layers: { spans: Span[]; isReflection: boolean }[];
}

/** Of the radius. The middle of a round shape stays free for a count or a time. */
export const ROUND_BAND = { circle: 0.42, ring: 0.2 };

const MOST_BANDS = 48;
const REFLECTED_SHARE = 0.3;

/** In bar widths: how thick a column is, and how far it is from the next. */
const MEASURES: Record<WaveformShape, { thickness: number; pitch: number }> = {
  bars: { thickness: 1, pitch: 1.5 },
  mirrored: { thickness: 1, pitch: 1.5 },
  line: { thickness: 0.5, pitch: 1.5 },
  dots: { thickness: 1.4, pitch: 2 },
  dancing: { thickness: 3, pitch: 4.4 },
  circle: { thickness: 1, pitch: 2.2 },
  ring: { thickness: 4, pitch: 2.5 },
};

function measuresOf({ width, barWidth }: Frame, { shape, paint }: WaveformLook) {
  const { thickness, pitch } = MEASURES[shape];
  const isHollow = paint === 'outlined' || paint === 'gradient-outline';
  // An outline needs room inside it.
  const unit = isHollow && thickness < 2 && shape !== 'line' ? Math.max(1.8 * barWidth, barWidth + 2) : barWidth;
  const wanted = Math.round(unit * pitch);
  const kept = shape === 'dancing' ? Math.max(wanted, width / MOST_BANDS) : wanted;
  return { thickness: (unit * thickness * kept) / wanted, pitch: kept };
}

export function columnCountOf(frame: Frame, look: WaveformLook): number {
  const { width, height } = frame;
  const length = isRound(look.shape) ? 0.8 * Math.PI * Math.min(width, height) : width;
  return Math.max(1, Math.floor(length / measuresOf(frame, look).pitch));
}

export function figureOf(columns: Column[], frame: Frame, look: WaveformLook): Figure {
  const { shape } = look;
  const { depth, spanOf } = axisOf(frame, shape);
  const thickness = Math.min(measuresOf(frame, look).thickness, depth / 2);
  const side = look.channels === 'stereo' ? 'both' : look.side;
  const joint = shape === 'line' ? 'area' : shape === 'ring' ? 'closed-area' : 'sticks';
  // Sticks grow by their round ends. An area gets as much, so that silence still draws a line.
  const [end, grown] = [thickness / 2, joint === 'sticks' ? 0 : thickness / 2];
  const layer = (reach: (column: Column) => [number, number], isReflection = false) => ({
    isReflection,
    spans: columns.map((column) => {
      const [top, bottom] = reach(column);
      return spanOf(column.at, top - grown, bottom + grown);
    }),
  });

  const upperShare = shape === 'mirrored' ? REFLECTED_SHARE : 0;
  const base = end + (depth - 2 * end) * { above: 1 - upperShare, both: 0.5, below: upperShare }[side];
  const gap = shape === 'mirrored' ? end + frame.barWidth / 3 : 0;
  const top = ({ upper }: Column) => base - gap - Math.min(1, upper) * Math.max(0, base - gap - end);
  const bottom = ({ lower }: Column) => base + gap + Math.min(1, lower) * Math.max(0, depth - base - gap - end);

  if (shape === 'mirrored') {
    const [above, below] = [
      layer((column) => [top(column), base - gap], side === 'below'),
      layer((column) => [base + gap, bottom(column)], side !== 'below' && look.channels !== 'stereo'),
    ];
    return { joint, thickness, layers: [above, below] };
  }
  if (shape === 'dots') {
    const tips = { above: [top], both: [top, bottom], below: [bottom] }[side];
    return { joint, thickness, layers: tips.map((tip) => layer((column) => [tip(column), tip(column)])) };
  }
  return { joint, thickness, layers: [layer((column) => [top(column), bottom(column)])] };
}

/** How deep a shape is across its line of time, and where a column lies, given its ends as distances from the top. */
function axisOf({ width, height }: Frame, shape: WaveformShape) {
  if (shape !== 'circle' && shape !== 'ring') {
    const spanOf = (at: number, y1: number, y2: number): Span => ({ at, x1: at * width, y1, x2: at * width, y2 });
    return { depth: height, spanOf };
  }
  const radius = Math.min(width, height) / 2;
  const spanOf = (at: number, outer: number, inner: number): Span => {
    const [across, down] = [Math.sin(2 * Math.PI * at), -Math.cos(2 * Math.PI * at)];
    const [x1, y1] = [width / 2 + (radius - outer) * across, height / 2 + (radius - outer) * down];
    return { at, x1, y1, x2: width / 2 + (radius - inner) * across, y2: height / 2 + (radius - inner) * down };
  };
  return { depth: ROUND_BAND[shape] * radius, spanOf };
}

/** Where a point is along a shape, from 0 to 1. Round shapes run clockwise from the top. */
export function fractionAtPoint(size: { width: number; height: number }, shape: WaveformShape, x: number, y: number) {
  if (!isRound(shape)) return Math.min(1, Math.max(0, x / size.width));
  return remainder(Math.atan2(x - size.width / 2, size.height / 2 - y) / (2 * Math.PI), 1);
}
