import { CENTROIDS_PER_SECOND, centroidOf } from '@runthrough/shared';
import { Spectrum } from './spectrum.ts';

const WINDOW_SAMPLES = 2048;

/** Makes a centroids file from interleaved samples, a block at a time. It is light: ten small spectra a second. */
export class CentroidEncoder {
  readonly #sampleRate: number;
  readonly #channels: number;
  readonly #spectrum = new Spectrum(WINDOW_SAMPLES);
  readonly #mono: Float32Array;
  readonly #bytes: number[] = [];
  #filled = 0;

  /** The rate must be a multiple of ten. */
  constructor({ sampleRate, channels }: { sampleRate: number; channels: number }) {
    this.#sampleRate = sampleRate;
    this.#channels = channels;
    this.#mono = new Float32Array(sampleRate / CENTROIDS_PER_SECOND);
  }

  /** Takes whole frames. */
  push(samples: Float32Array): void {
    const [mono, channels] = [this.#mono, this.#channels];
    for (let index = 0; index < samples.length; index += channels) {
      mono[this.#filled++] = ((samples[index] ?? 0) + (samples[index + channels - 1] ?? 0)) / 2;
      if (this.#filled === mono.length) this.#measure();
    }
  }

  finish(): Uint8Array {
    if (this.#filled > 0) this.#measure();
    return Uint8Array.from(this.#bytes);
  }

  #measure(): void {
    this.#spectrum.measure(this.#mono.subarray(0, this.#filled), this.#filled >> 1);
    this.#bytes.push(centroidOf(this.#spectrum.magnitudes, this.#sampleRate / WINDOW_SAMPLES));
    this.#filled = 0;
  }
}
