const SAMPLES_PER_POINT = 256;
const EIGHT_BIT_FLAG = 1;

export const PEAKS_HEADER_BYTES = 24;

/** Reduces interleaved 16-bit samples to audiowaveform's binary format (version 2, 8 bits), a chunk at a time. */
export class PeaksEncoder {
  readonly #sampleRate: number;
  readonly #channels: number;
  #pending: Buffer = Buffer.alloc(0);
  #byteCount = 0;

  constructor({ sampleRate, channels }: { sampleRate: number; channels: number }) {
    this.#sampleRate = sampleRate;
    this.#channels = channels;
  }

  get seconds(): number {
    return this.#frameCount / this.#sampleRate;
  }

  /** Returns the points that this chunk completes. A chunk may end anywhere, even within a sample. */
  push(chunk: Buffer): Uint8Array {
    this.#byteCount += chunk.length;
    // Most chunks hold whole points, and copying them all would be a tenth of the wait for a waveform.
    const isAligned = this.#pending.length === 0 && chunk.byteOffset % 2 === 0;
    const bytes = isAligned ? chunk : Buffer.concat([this.#pending, chunk]);
    const usable = bytes.length - (bytes.length % (SAMPLES_PER_POINT * this.#channels * 2));
    this.#pending = bytes.subarray(usable);
    return this.#pointsOf(bytes.subarray(0, usable));
  }

  /** Returns the last, partial point. */
  finish(): Uint8Array {
    return this.#pointsOf(this.#pending);
  }

  /** The header counts the points, so it can only be written last. */
  header(): Buffer {
    const points = Math.ceil(this.#frameCount / SAMPLES_PER_POINT);
    const fields = [2, EIGHT_BIT_FLAG, this.#sampleRate, SAMPLES_PER_POINT, points, this.#channels];
    const header = Buffer.alloc(PEAKS_HEADER_BYTES);
    for (const [index, value] of fields.entries()) header.writeInt32LE(value, 4 * index);
    return header;
  }

  get #frameCount(): number {
    return Math.floor(this.#byteCount / (2 * this.#channels));
  }

  #pointsOf(bytes: Buffer): Uint8Array {
    const channels = this.#channels;
    const samples = new Int16Array(bytes.buffer, bytes.byteOffset, bytes.length >> 1);
    const step = SAMPLES_PER_POINT * channels;
    const points = new Int8Array(Math.ceil(samples.length / step) * channels * 2);
    let written = 0;
    for (let first = 0; first < samples.length; first += step) {
      const end = Math.min(first + step, samples.length);
      for (let channel = 0; channel < channels; channel++) {
        let min = 32_767;
        let max = -32_768;
        for (let index = first + channel; index < end; index += channels) {
          const sample = samples[index] ?? 0;
          if (sample < min) min = sample;
          if (sample > max) max = sample;
        }
        points[written++] = Math.trunc(min / 256);
        points[written++] = Math.trunc(max / 256);
      }
    }
    return new Uint8Array(points.buffer);
  }
}
