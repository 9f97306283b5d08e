/** Of an amplitude, against full scale. Silence is minus infinity. */
export function decibelsOf(amplitude: number): number {
  return 20 * Math.log10(amplitude);
}

export function amplitudeOf(decibels: number): number {
  return 10 ** (decibels / 20);
}

export function meanSquareOf(samples: Float32Array): number {
  let energy = 0;
  for (let index = 0; index < samples.length; index++) energy += (samples[index] ?? 0) ** 2;
  return energy / Math.max(1, samples.length);
}

export function peakOf(samples: Float32Array): number {
  let peak = 0;
  for (let index = 0; index < samples.length; index++) peak = Math.max(peak, Math.abs(samples[index] ?? 0));
  return peak;
}
