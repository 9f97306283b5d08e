import { SAMPLE_RATE } from './sample-grid.ts';

/** Leaves room, under what a phone's tab may hold, for a file being decoded and for copies being played. */
const BUDGET_BYTES = 80 * 1024 * 1024;

interface Entry {
  buffer: Promise<AudioBuffer>;
  bytes: number;
}

/** Fetches and decodes files, and keeps the most recently used within a fixed budget. */
export class DecodedAudio {
  /** In order of use, oldest first. */
  readonly #entries = new Map<string, Entry>();
  readonly #fetchBytes: (url: string) => Promise<ArrayBuffer>;
  #decoder: BaseAudioContext | undefined;

  constructor(fetchBytes: (url: string) => Promise<ArrayBuffer>) {
    this.#fetchBytes = fetchBytes;
  }

  get heldBytes(): number {
    return [...this.#entries.values()].reduce((sum, entry) => sum + entry.bytes, 0);
  }

  load(url: string): Promise<AudioBuffer> {
    const entry = this.#entries.get(url) ?? this.#newEntry(url);
    this.#entries.delete(url);
    this.#entries.set(url, entry);
    return entry.buffer;
  }

  #newEntry(url: string): Entry {
    const entry = { buffer: this.#fetchAndDecode(url), bytes: 0 };
    entry.buffer.then(
      (buffer) => {
        entry.bytes = buffer.length * buffer.numberOfChannels * Float32Array.BYTES_PER_ELEMENT;
        this.#dropOldest();
      },
      () => this.#entries.delete(url),
    );
    return entry;
  }

  async #fetchAndDecode(url: string): Promise<AudioBuffer> {
    const bytes = await this.#fetchBytes(url);
    // An offline context needs no tap to exist, and decodes to the same rate as the live one.
    this.#decoder ??= new OfflineAudioContext(1, 1, SAMPLE_RATE);
    return this.#decoder.decodeAudioData(bytes).catch(() => {
      throw new Error('This browser could not decode the music. It needs to support AAC audio.');
    });
  }

  #dropOldest(): void {
    for (const [url, entry] of this.#entries) {
      if (this.heldBytes <= BUDGET_BYTES) return;
      if (entry.bytes > 0) this.#entries.delete(url);
    }
  }
}
