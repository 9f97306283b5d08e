import { Series } from './series.ts';

export const FULL_SCALE_HEIGHT = 128;

export type Channel = 'merged' | 'left' | 'right';

/** A sound's heights, ready to be drawn at any zoom in time that does not grow with its length. */
export class Peaks {
  readonly #heights: ArrayLike<number>[];
  readonly #merged: Series;
  readonly #sides: Partial<Record<Channel, Series>> = {};

  /** One list of heights for each channel. */
  constructor(heights: ArrayLike<number>[], pointsPerSecond: number) {
    const [left = [], right = left] = heights;
    const merged = new Uint8Array(left.length);
    for (let index = 0; index < merged.length; index++) merged[index] = Math.max(left[index] ?? 0, right[index] ?? 0);
    this.#heights = heights;
    this.#merged = new Series(merged, pointsPerSecond);
  }

  get pointsPerSecond(): number {
    return this.#merged.pointsPerSecond;
  }

  get seconds(): number {
    return this.#merged.seconds;
  }

  /** Levels run from 0 to 1. */
  get highestLevel(): number {
    return this.#merged.highest / FULL_SCALE_HEIGHT;
  }

  /** The mean of the points, not their maximum, which would draw most mastered songs as one solid block. */
  levelBetween(startSeconds: number, endSeconds: number, channel: Channel = 'merged'): number {
    return this.#seriesOf(channel).meanBetween(startSeconds, endSeconds) / FULL_SCALE_HEIGHT;
  }

  #seriesOf(channel: Channel): Series {
    if (channel === 'merged' || this.#heights.length < 2) return this.#merged;
    this.#sides[channel] ??= new Series(this.#heights[channel === 'left' ? 0 : 1] ?? [], this.pointsPerSecond);
    return this.#sides[channel];
  }
}
