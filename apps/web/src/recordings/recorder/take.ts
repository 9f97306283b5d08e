import { clamp, FULL_SCALE_HEIGHT, Peaks, peakOf, wavHeader } from '@runthrough/shared';
import { FRAME_SECONDS } from '../../microphone/trigger.ts';
import {
  holdTake,
  removeTake,
  storedChunks,
  storeTake,
  type TakeChoices,
  type TakeChunk,
  type TakeRecord,
} from './take-storage.ts';

export const HEIGHTS_PER_SECOND = 1 / FRAME_SECONDS;

const FRAMES_A_CHUNK = 25;

/** Where the device stores nothing, as in some private windows, a take may grow to this in memory. */
const MOST_UNSTORED_BYTES = 64 * 1024 * 1024;

export const ONLY_IN_MEMORY = 'This browser is not storing the recording. Keep this open until it is saved.';

export interface FinishedTake {
  take: Take;
  wav: Blob;
  peaks: Peaks;
}

export function heightsOf(channels: Float32Array[]): number[] {
  return channels.map((samples) => Math.round(FULL_SCALE_HEIGHT * Math.min(1, peakOf(samples))));
}

/** Sound that is written to the device as it comes. Only the last half second is in memory. */
export class Take {
  readonly record: TakeRecord;
  /** Leaves it on the device, for any tab to offer. */
  readonly release: () => void;
  #frames: Float32Array[][] = [];
  #sampleCount = 0;
  #chunkCount = 0;
  #writing: Promise<unknown> = Promise.resolve();
  readonly #unstored: TakeChunk[] = [];

  constructor(record: TakeRecord) {
    this.record = record;
    this.release = holdTake(record.id);
  }

  /** Of what has been added on this page. */
  get seconds(): number {
    return this.#sampleCount / this.record.format.sampleRate;
  }

  get bytesPerSecond(): number {
    return this.record.format.sampleRate * this.record.format.channels * Int16Array.BYTES_PER_ELEMENT;
  }

  get isOnlyInMemory(): boolean {
    return this.#unstored.length > 0;
  }

  get isOutOfRoom(): boolean {
    return this.#unstored.length * FRAMES_A_CHUNK * FRAME_SECONDS * this.bytesPerSecond > MOST_UNSTORED_BYTES;
  }

  add(frame: Float32Array[]): void {
    this.#frames.push(frame);
    this.#sampleCount += frame[0]?.length ?? 0;
    if (this.#frames.length >= FRAMES_A_CHUNK) this.flush();
  }

  flush(): void {
    const frames = this.#frames.splice(0);
    if (frames.length === 0) return;
    const { channels } = this.record.format;
    const heights = frames.map(heightsOf);
    const chunk = {
      takeId: this.record.id,
      index: this.#chunkCount++,
      pcm: new Blob(frames.map((frame) => interleaved(frame, channels))),
      heights: Array.from({ length: channels }, (_, channel) => heights.map((each) => each[channel] ?? each[0] ?? 0)),
    };
    const written = storeTake(this.record, chunk).catch(() => this.#unstored.push(chunk));
    this.#writing = Promise.all([this.#writing, written]).then(() => undefined);
  }

  choose(choices: TakeChoices): void {
    this.record.choices = choices;
    this.#writing = this.#writing.then(() => storeTake(this.record)).catch(() => undefined);
  }

  async finish(): Promise<FinishedTake> {
    this.flush();
    await this.#writing;
    const stored = await storedChunks(this.record.id).catch((error) =>
      this.#unstored.length === this.#chunkCount && this.isOnlyInMemory ? [] : Promise.reject(error),
    );
    const chunks = [...stored, ...this.#unstored].sort((a, b) => a.index - b.index);
    const { format } = this.record;
    const bytes = chunks.reduce((sum, { pcm }) => sum + pcm.size, 0);
    const heights = Array.from({ length: format.channels }, (_, channel) =>
      chunks.flatMap((chunk) => chunk.heights[channel] ?? []),
    );
    return {
      take: this,
      wav: new Blob([wavHeader(format, bytes), ...chunks.map(({ pcm }) => pcm)], { type: 'audio/wav' }),
      peaks: new Peaks(heights, HEIGHTS_PER_SECOND),
    };
  }

  async discard(): Promise<void> {
    this.#frames = [];
    await this.#writing;
    await removeTake(this.record.id).catch(() => undefined);
    this.release();
  }
}

/** A microphone that is opened again after an interruption may have another number of channels. */
function interleaved(frame: Float32Array[], channels: number): Int16Array<ArrayBuffer> {
  const length = frame[0]?.length ?? 0;
  const pcm = new Int16Array(length * channels);
  for (let channel = 0; channel < channels; channel++) {
    const samples = frame[channel] ?? frame[0] ?? [];
    for (let at = 0; at < length; at++)
      pcm[at * channels + channel] = Math.round(32_767 * clamp(samples[at] ?? 0, -1, 1));
  }
  return pcm;
}
