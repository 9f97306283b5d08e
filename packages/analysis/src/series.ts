// Arithmetic on a value that is sampled at a steady rate.

export type Series = ArrayLike<number>;

/** Of the values from `first` up to `end`, as far as there are any. */
export function meanOf(series: Series, first = 0, end = series.length): number {
  const [from, to] = [Math.max(0, first), Math.min(series.length, end)];
  let sum = 0;
  for (let index = from; index < to; index++) sum += series[index] ?? 0;
  return to > from ? sum / (to - from) : 0;
}

export function maxOf(series: Series, first = 0, end = series.length): number {
  let highest = 0;
  for (let index = Math.max(0, first); index < Math.min(series.length, end); index++)
    highest = Math.max(highest, series[index] ?? 0);
  return highest;
}

export function medianOf(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? 0;
}

/** For each value, the mean of those within `reach` of it. */
export function movingMean(series: Series, reach: number): Float32Array {
  const sums = new Float64Array(series.length + 1);
  for (let index = 0; index < series.length; index++) sums[index + 1] = (sums[index] ?? 0) + (series[index] ?? 0);
  return new Float32Array(series.length).map((_, index) => {
    const [first, end] = [Math.max(0, index - reach), Math.min(series.length, index + reach + 1)];
    return ((sums[end] ?? 0) - (sums[first] ?? 0)) / (end - first);
  });
}

/** How far each value stands out from those around it, in their standard deviations. */
export function standingOut(series: Series, reach: number, leastSpread = 1e-3): Float32Array {
  const means = movingMean(series, reach);
  const offsets = means.map((mean, index) => (series[index] ?? 0) - mean);
  const variances = movingMean(
    offsets.map((offset) => offset * offset),
    reach,
  );
  return offsets.map((offset, index) => offset / (Math.sqrt(variances[index] ?? 0) + leastSpread));
}

/** 1 for vectors that point the same way, and 0 if either is zero. */
export function cosineOf(a: Series, b: Series): number {
  let product = 0;
  let squaresOfA = 0;
  let squaresOfB = 0;
  for (let index = 0; index < a.length; index++) {
    const x = a[index] ?? 0;
    const y = b[index] ?? 0;
    product += x * y;
    squaresOfA += x * x;
    squaresOfB += y * y;
  }
  return product / (Math.sqrt(squaresOfA * squaresOfB) || 1);
}

export function indexOfMax(series: Series): number {
  let best = 0;
  for (let index = 1; index < series.length; index++) if ((series[index] ?? 0) > (series[best] ?? 0)) best = index;
  return best;
}

/** The distance from each value to the next. */
export function stepsOf(values: readonly number[]): number[] {
  return values.slice(1).map((value, index) => value - (values[index] ?? 0));
}
