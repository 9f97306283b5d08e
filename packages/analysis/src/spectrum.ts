import FFT from 'fft.js';

/** Magnitude spectra of windows of one size. A sine of amplitude 1 gives a peak of about 1. */
export class Spectrum {
  readonly size: number;
  readonly magnitudes: Float64Array;
  readonly #fft: FFT;
  readonly #window: Float64Array;
  readonly #input: Float64Array;
  readonly #output: Float64Array;

  constructor(size: number) {
    this.size = size;
    this.magnitudes = new Float64Array(size / 2);
    this.#fft = new FFT(size);
    this.#window = Float64Array.from(
      { length: size },
      (_, index) => (2 / size) * (1 - Math.cos((2 * Math.PI * index) / size)),
    );
    this.#input = new Float64Array(size);
    this.#output = new Float64Array(2 * size);
  }

  /** Fills `magnitudes` for the window around a sample. */
  measure(samples: Float32Array, centre: number): void {
    const { size, magnitudes } = this;
    const [window, input, output] = [this.#window, this.#input, this.#output];
    const first = centre - size / 2;
    for (let index = 0; index < size; index++) input[index] = (samples[first + index] ?? 0) * (window[index] ?? 0);
    this.#fft.realTransform(output, input);
    for (let bin = 0; bin < magnitudes.length; bin++) {
      const real = output[2 * bin] ?? 0;
      const imaginary = output[2 * bin + 1] ?? 0;
      magnitudes[bin] = Math.sqrt(real * real + imaginary * imaginary);
    }
  }
}
