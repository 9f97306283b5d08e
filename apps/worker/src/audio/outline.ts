const OUTLINE_LEVELS = 256;

/** The mean height of equal stretches of a track, from 0 to 255. `points` is a peaks file without its header. */
export function outlineOf(points: Uint8Array): Uint8Array<ArrayBuffer> {
  const values = new Int8Array(points.buffer, points.byteOffset, points.length);
  return Uint8Array.from({ length: OUTLINE_LEVELS }, (_, level) => {
    const first = Math.floor((level * values.length) / OUTLINE_LEVELS);
    const end = Math.max(first + 1, Math.floor(((level + 1) * values.length) / OUTLINE_LEVELS));
    let sum = 0;
    for (let index = first; index < end; index++) sum += Math.abs(values[index] ?? 0);
    return Math.min(255, Math.round((2 * sum) / (end - first)));
  });
}
