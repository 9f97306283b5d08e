import type { Peaks, Series, TimeRange } from '@runthrough/shared';
import type { Part } from '@runthrough/shared/api';
import { cssColorOf } from '../ui/part-color.ts';

export interface Tint extends TimeRange {
  /** Any CSS colour, design tokens included. */
  color: string;
}

/** What is heard at this instant. */
export interface LiveSound {
  /** From 0 to 1. */
  level(): number;
  /** For each channel, from bass to treble, and from 0 to 1. */
  bands(count: number): number[][];
}

/** All that one picture of a waveform shows. */
export interface Scene {
  /** Undefined while they load. */
  peaks: Peaks | undefined;
  centroids?: Series;
  view: TimeRange;
  isMoving?: boolean;
  /** The stretches that have a colour. Where they overlap, the last one shows. */
  tints: Tint[];
  /** When left out, all that has a tint counts as played. */
  playedSeconds?: number;
  sound?: LiveSound;
}

export function tintsOf(parts: Pick<Part, 'startSeconds' | 'endSeconds' | 'color'>[]): Tint[] {
  return parts.map(({ startSeconds, endSeconds, color }) => ({ startSeconds, endSeconds, color: cssColorOf(color) }));
}
