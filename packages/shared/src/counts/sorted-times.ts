/** Of the last time that is not after `seconds`, or -1. */
export function indexAtOrBefore(times: readonly number[], seconds: number): number {
  let [low, high] = [-1, times.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((times[middle] ?? 0) <= seconds) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** -1 when there are no times. */
export function indexOfNearest(times: readonly number[], seconds: number): number {
  const before = indexAtOrBefore(times, seconds);
  const distanceTo = (index: number) => Math.abs((times[index] ?? Number.POSITIVE_INFINITY) - seconds);
  return distanceTo(before + 1) < distanceTo(before) ? before + 1 : before;
}
