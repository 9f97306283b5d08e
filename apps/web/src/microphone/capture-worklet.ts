// Runs on the audio thread, so no sample is lost while the page is busy. It posts each channel in frames of equal length.

declare class AudioWorkletProcessor {
  readonly port: MessagePort;
}
declare function registerProcessor(name: string, processor: unknown): void;

export interface CaptureOptions {
  channelCount: number;
  frameSamples: number;
}

class CaptureProcessor extends AudioWorkletProcessor {
  readonly #options: CaptureOptions;
  #frame: Float32Array<ArrayBuffer>[];
  #filled = 0;

  constructor({ processorOptions }: { processorOptions: CaptureOptions }) {
    super();
    this.#options = processorOptions;
    this.#frame = this.#newFrame();
  }

  process([input = []]: Float32Array[][]): boolean {
    const length = input[0]?.length ?? 0;
    for (let taken = 0; taken < length; ) {
      const count = Math.min(length - taken, this.#options.frameSamples - this.#filled);
      for (const [channel, samples] of this.#frame.entries())
        samples.set(input[channel]?.subarray(taken, taken + count) ?? [], this.#filled);
      taken += count;
      this.#filled += count;
      if (this.#filled < this.#options.frameSamples) continue;
      const buffers = this.#frame.map(({ buffer }) => buffer);
      this.port.postMessage(this.#frame, buffers);
      [this.#frame, this.#filled] = [this.#newFrame(), 0];
    }
    return true;
  }

  #newFrame(): Float32Array<ArrayBuffer>[] {
    return Array.from({ length: this.#options.channelCount }, () => new Float32Array(this.#options.frameSamples));
  }
}

registerProcessor('capture', CaptureProcessor);
