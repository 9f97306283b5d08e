// What is visible of a sound, as columns of equal length. They know nothing of pixels.
import { lengthOf, type TimeRange } from '../time/range.ts';
import type { WaveformLook } from './look.ts';
import type { Peaks } from './peaks.ts';

export interface Column {
  /** Its middle: 0 at the start of the view, and 1 at its end. */
  at: number;
  /** From 0 to 1. They differ in stereo, where the first is the left channel. */
  upper: number;
  lower: number;
}

export interface ColumnLayout {
  view: TimeRange;
  count: number;
  /** For a view that pans or scrolls. Its columns then keep their place in the sound, and their height. */
  isMoving?: boolean;
}

/** Normalising never blows a noise floor up to full height. */
const QUIETEST_FULL_LEVEL = 0.05;

const DAMPED_FRACTION = 0.12;
const RESTING_SCALE = 0.4;

export function columnsOf(peaks: Peaks, { view, count, isMoving }: ColumnLayout, look: WaveformLook): Column[] {
  const step = lengthOf(view) / count;
  const firstSeconds = isMoving ? Math.floor(view.startSeconds / step) * step : view.startSeconds;
  const { channels } = look;
  const columns = Array.from({ length: count + (isMoving ? 1 : 0) }, (_, index) => {
    const [from, to] = [firstSeconds + index * step, firstSeconds + (index + 1) * step];
    const upper = peaks.levelBetween(from, to, channels === 'stereo' ? 'left' : channels);
    const lower = channels === 'stereo' ? peaks.levelBetween(from, to, 'right') : upper;
    return { at: (from + step / 2 - view.startSeconds) / lengthOf(view), upper, lower };
  });
  if (look.height === 'absolute') return columns;
  const highest = isMoving
    ? peaks.highestLevel
    : columns.reduce((most, { upper, lower }) => Math.max(most, upper, lower), 0);
  return scaled(columns, () => 1 / Math.max(highest, QUIETEST_FULL_LEVEL));
}

/** A live spectrum: one list of bands for each channel, from bass to treble. */
export function columnsOfBands([left = [], right = left]: number[][], { channels }: WaveformLook): Column[] {
  return left.map((leftLevel, index) => {
    const rightLevel = right[index] ?? 0;
    const upper = { merged: Math.max(leftLevel, rightLevel), left: leftLevel, right: rightLevel, stereo: leftLevel };
    const lower = channels === 'stereo' ? rightLevel : upper[channels];
    return { at: (index + 0.5) / left.length, upper: upper[channels], lower };
  });
}

/** Something like a song, to stand in while the real one loads. */
export function placeholderColumns(count: number): Column[] {
  return Array.from({ length: count }, (_, index) => {
    const level = 0.34 + 0.13 * Math.sin(index * 0.31) + 0.09 * Math.sin(index * 0.83 + 1);
    return { at: (index + 0.5) / count, upper: level, lower: level };
  });
}

export function withDampedEdges(columns: Column[]): Column[] {
  const gainAt = (at: number) => Math.min(1, Math.max(0, Math.min(at, 1 - at)) / DAMPED_FRACTION);
  return scaled(columns, ({ at }) => Math.sin((Math.PI / 2) * gainAt(at)));
}

/** `level` is how loud the sound is now, from 0 to 1. */
export function reactingTo(level: number, columns: Column[]): Column[] {
  return scaled(columns, () => RESTING_SCALE + (1 - RESTING_SCALE) * level);
}

function scaled(columns: Column[], gainOf: (column: Column) => number): Column[] {
  return columns.map((column) => {
    const gain = gainOf(column);
    return { at: column.at, upper: column.upper * gain, lower: column.lower * gain };
  });
}
