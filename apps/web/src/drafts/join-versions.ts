/** Two versions of a text as one. The lines that both begin or end with appear once. */
export function joinVersions(theirs: string, mine: string, separator: string): string {
  if (theirs === '' || mine === '') return theirs + mine;
  const [a, b] = [theirs.split('\n'), mine.split('\n')];
  const shortest = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < shortest && a[head] === b[head]) head++;
  while (head + tail < shortest && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  return [...a.slice(0, a.length - tail), ...b.slice(head)].join(separator);
}
