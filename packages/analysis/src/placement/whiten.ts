import FFT from 'fft.js';

/** Of the mono samples that placement takes. */
export const PLACEMENT_RATE = 8000;

const WINDOW = 512;
/** Loudspeakers and phones give little below this, and rooms boom there. */
const LOWEST_HZ = 150;
const HIGHEST_HZ = 3700;
/** Digital silence must stay silent. */
const FLOOR = 1e-4;

/**
 * Gives every frequency at every moment the same level, and keeps only its phase. A voice near the microphone then
 * spoils the few cells that it is in, however loud it is, and the colour of the room no longer counts.
 */
export function whiten(samples: Int16Array): Float32Array {
  const fft = new FFT(WINDOW);
  const window = Float64Array.from({ length: WINDOW }, (_, index) => Math.sin((Math.PI * (index + 0.5)) / WINDOW));
  const [frame, spectrum, back] = [
    new Float64Array(WINDOW),
    new Float64Array(2 * WINDOW),
    new Float64Array(2 * WINDOW),
  ];
  const white = new Float32Array(samples.length);

  for (let first = 0; first + WINDOW <= samples.length; first += WINDOW / 2) {
    for (let index = 0; index < WINDOW; index++)
      frame[index] = ((samples[first + index] ?? 0) / 32_768) * (window[index] ?? 0);
    fft.realTransform(spectrum, frame);
    for (let bin = 0; bin <= WINDOW / 2; bin++) {
      const [real, imaginary] = [spectrum[2 * bin] ?? 0, spectrum[2 * bin + 1] ?? 0];
      const hertz = (bin * PLACEMENT_RATE) / WINDOW;
      const gain =
        hertz < LOWEST_HZ || hertz > HIGHEST_HZ ? 0 : 1 / (Math.sqrt(real * real + imaginary * imaginary) + FLOOR);
      spectrum[2 * bin] = real * gain;
      spectrum[2 * bin + 1] = imaginary * gain;
    }
    fft.completeSpectrum(spectrum);
    fft.inverseTransform(back, spectrum);
    for (let index = 0; index < WINDOW; index++) {
      white[first + index] = (white[first + index] ?? 0) + (back[2 * index] ?? 0) * (window[index] ?? 0);
    }
  }
  return white;
}
