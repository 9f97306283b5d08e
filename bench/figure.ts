const shown = (value, unit) => `${Number(value.toFixed(2))} ${unit}`.trim();

function figure(name, value, unit, target, holds) {
  const verdict = target ? { true: 'ok', false: 'MISSED' }[holds] : '';
  return { holds, line: `${verdict.padEnd(7)}${name.padEnd(66)}${shown(value, unit).padStart(12)}   ${target}` };
}

/** A value that could not be measured is NaN, and misses any target. */
export const atMost = (name, value, limit, unit = '') =>
  figure(name, value, unit, `at most ${shown(limit, unit)}`, value <= limit);
export const atLeast = (name, value, limit, unit = '') =>
  figure(name, value, unit, `at least ${shown(limit, unit)}`, value >= limit);
export const under = (name, value, limit, unit = '') =>
  figure(name, value, unit, `under ${shown(limit, unit)}`, value < limit);

/** For context: it has no target. */
export const aside = (name, value, unit = '') => figure(name, value, unit, '', true);

export function percentile(values, percent) {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length * percent) / 100)];
}
