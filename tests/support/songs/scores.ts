/** How many of the true times have a found one of their own within the tolerance. Both are in order. */
export function countHits(found, truth, toleranceSeconds) {
  let hits = 0;
  let next = 0;
  for (const seconds of truth) {
    while (found[next] < seconds - toleranceSeconds) next++;
    if (!(found[next] <= seconds + toleranceSeconds)) continue;
    hits++;
    next++;
  }
  return hits;
}

/** The field's usual measure, from 0 to 1: hits within 70 ms, and the first five seconds left out. */
export function fMeasure(found, truth) {
  const [lateFound, lateTruth] = [found, truth].map((times) => times.filter((seconds) => seconds >= 5));
  return (2 * countHits(lateFound, lateTruth, 0.07)) / (lateFound.length + lateTruth.length || 1);
}
