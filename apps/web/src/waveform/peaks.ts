import WaveformData from 'waveform-data';

/** A track's peaks, ready to be drawn at any zoom in time that does not grow with its length. */
export class Peaks {
  readonly pointsPerSecond: number;
  /** The level of the highest point. Levels run from 0 to 1. */
  readonly highestLevel: number;
  /** Entry n is the sum of the first n points, so the mean of any stretch takes one subtraction. */
  readonly #runningSums: Uint32Array;

  static fromFile(file: ArrayBuffer): Peaks {
    const data = WaveformData.create(file);
    const channels = Array.from({ length: data.channels }, (_, index) => data.channel(index));
    const heights = new Uint8Array(data.length);
    for (let point = 0; point < data.length; point++) {
      let height = 0;
      for (const channel of channels) height = Math.max(height, channel.max_sample(point), -channel.min_sample(point));
      heights[point] = height;
    }
    return new Peaks(heights, data.pixels_per_second);
  }

  /** A height of 128 is full scale. */
  constructor(heights: ArrayLike<number>, pointsPerSecond: number) {
    const sums = new Uint32Array(heights.length + 1);
    let highest = 0;
    for (let point = 0; point < heights.length; point++) {
      const height = heights[point] ?? 0;
      sums[point + 1] = (sums[point] ?? 0) + height;
      highest = Math.max(highest, height);
    }
    this.pointsPerSecond = pointsPerSecond;
    this.highestLevel = highest / 128;
    this.#runningSums = sums;
  }

  get seconds(): number {
    return (this.#runningSums.length - 1) / this.pointsPerSecond;
  }

  /** The mean of the points, not their maximum, which would draw most mastered songs as one solid block. */
  levelBetween(startSeconds: number, endSeconds: number): number {
    const pointCount = this.#runningSums.length - 1;
    const first = Math.max(0, Math.floor(startSeconds * this.pointsPerSecond));
    const end = Math.min(pointCount, Math.max(first + 1, Math.floor(endSeconds * this.pointsPerSecond)));
    if (first >= end) return 0;
    return ((this.#runningSums[end] ?? 0) - (this.#runningSums[first] ?? 0)) / (end - first) / 128;
  }
}
