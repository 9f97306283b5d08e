/** Evenly spaced bytes along a sound. The mean of any stretch takes one subtraction, however long it is. */
export class Series {
  readonly pointsPerSecond: number;
  readonly highest: number;
  /** Entry n is the sum of the first n points. */
  readonly #runningSums: Uint32Array;

  constructor(points: ArrayLike<number>, pointsPerSecond: number) {
    const sums = new Uint32Array(points.length + 1);
    let highest = 0;
    for (let index = 0; index < points.length; index++) {
      const point = points[index] ?? 0;
      sums[index + 1] = (sums[index] ?? 0) + point;
      if (point > highest) highest = point;
    }
    this.pointsPerSecond = pointsPerSecond;
    this.highest = highest;
    this.#runningSums = sums;
  }

  get seconds(): number {
    return (this.#runningSums.length - 1) / this.pointsPerSecond;
  }

  /** Zero outside the sound. */
  meanBetween(startSeconds: number, endSeconds: number): number {
    if (endSeconds <= 0) return 0;
    const first = Math.max(0, Math.floor(startSeconds * this.pointsPerSecond));
    const wantedEnd = Math.max(first + 1, Math.floor(endSeconds * this.pointsPerSecond));
    const end = Math.min(this.#runningSums.length - 1, wantedEnd);
    if (first >= end) return 0;
    return ((this.#runningSums[end] ?? 0) - (this.#runningSums[first] ?? 0)) / (end - first);
  }
}
