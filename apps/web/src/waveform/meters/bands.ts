const [LOWEST_HERTZ, HIGHEST_HERTZ] = [45, 14_000];

/** The highest bin of each of some bands that are equally wide to the ear. `spectrum` holds a byte for each bin. */
export function bandsOf(spectrum: Uint8Array, binHertz: number, count: number): number[] {
  const edgeOf = (band: number) => (LOWEST_HERTZ * (HIGHEST_HERTZ / LOWEST_HERTZ) ** (band / count)) / binHertz;
  return Array.from({ length: count }, (_, band) => {
    const first = Math.round(edgeOf(band));
    const end = Math.max(first + 1, Math.round(edgeOf(band + 1)));
    let highest = 0;
    for (let bin = first; bin < end; bin++) highest = Math.max(highest, spectrum[bin] ?? 0);
    return highest / 255;
  });
}
