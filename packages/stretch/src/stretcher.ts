import { Reel, type ReelPiece } from './reel.ts';
import { loadSignalsmith, type Signalsmith } from './signalsmith.ts';

const CHANNELS = 2;

/** The most that one call of `render` may ask for. */
export const MAX_BLOCK_FRAMES = 1024;

/**
 * Changes speed and keeps pitch, in stereo. Output is a function of the frame asked for, not of what came before,
 * so nothing can drift. The same class runs in the browser's audio thread and in the worker.
 */
export class Stretcher {
  static async create(sampleRate: number): Promise<Stretcher> {
    return new Stretcher(await loadSignalsmith(), sampleRate);
  }

  readonly #outputLatencyFrames: number;
  readonly #wasm: Signalsmith;
  readonly #inputLatencyFrames: number;
  readonly #bufferFrames: number;
  readonly #address: number;
  readonly #reel = new Reel();
  #buffers: Float32Array[] = [];
  /** How far the reel has been fed in. Null after a break, when the stretcher has to be primed again. */
  #fedPosition: number | null = null;

  private constructor(wasm: Signalsmith, sampleRate: number) {
    wasm._presetDefault(CHANNELS, sampleRate);
    this.#wasm = wasm;
    this.#outputLatencyFrames = wasm._outputLatency();
    this.#inputLatencyFrames = wasm._inputLatency();
    this.#bufferFrames = this.#outputLatencyFrames + this.#inputLatencyFrames;
    this.#address = wasm._setBuffers(CHANNELS, this.#bufferFrames);
  }

  add(piece: ReelPiece): void {
    if (this.#reel.isEmpty) this.#fedPosition = null;
    this.#reel.add(piece);
  }

  clear(): void {
    this.#reel.clear();
  }

  /** Fills two channels with the output that begins at a frame. With nothing to play, it leaves them as they are. */
  render(output: Float32Array[], firstFrame: number): void {
    const frames = output[0]?.length ?? 0;
    this.#reel.dropBefore(firstFrame - this.#bufferFrames);
    if (this.#reel.isEmpty) return;

    const hasLostItsPlace =
      this.#fedPosition === null || Math.abs(this.#feedPositionAt(firstFrame) - this.#fedPosition) > MAX_BLOCK_FRAMES;
    if (hasLostItsPlace) this.#catchUpTo(firstFrame);
    this.#advance(firstFrame, frames);
    for (const [channel, samples] of output.entries())
      samples.set(this.#buffer(CHANNELS + channel).subarray(0, frames));
  }

  /** Runs through the moment before a frame unheard, so that sound can start at once despite the latency. */
  #catchUpTo(frame: number): void {
    const firstFrame = frame - this.#outputLatencyFrames;
    this.#fedPosition = this.#feedPositionAt(firstFrame);
    this.#wasm._reset();
    this.#fillInput(this.#fedPosition - this.#bufferFrames, this.#bufferFrames);
    this.#wasm._seek(this.#bufferFrames, this.#reel.rateAt(frame));
    for (let at = firstFrame; at < frame; at += MAX_BLOCK_FRAMES)
      this.#advance(at, Math.min(MAX_BLOCK_FRAMES, frame - at));
  }

  #advance(firstFrame: number, frames: number): void {
    const from = this.#fedPosition ?? 0;
    this.#fedPosition = Math.max(from, this.#feedPositionAt(firstFrame + frames));
    this.#fillInput(from, this.#fedPosition - from);
    this.#wasm._process(this.#fedPosition - from, frames);
  }

  /** Sound goes in ahead of time by both latencies, so that it comes out on time. */
  #feedPositionAt(frame: number): number {
    return Math.round(this.#reel.positionAt(frame + this.#outputLatencyFrames)) + this.#inputLatencyFrames;
  }

  #fillInput(position: number, frames: number): void {
    for (let channel = 0; channel < CHANNELS; channel++)
      this.#reel.read(channel, position, frames, this.#buffer(channel));
  }

  /** Views are made anew only when the memory has grown, since garbage on the audio thread causes dropouts. */
  #buffer(index: number): Float32Array {
    const memory = this.#wasm.HEAP8.buffer;
    const known = this.#buffers[index];
    if (known?.buffer === memory) return known;
    const address = this.#address + index * this.#bufferFrames * Float32Array.BYTES_PER_ELEMENT;
    this.#buffers[index] = new Float32Array(memory, address, this.#bufferFrames);
    return this.#buffers[index];
  }
}
