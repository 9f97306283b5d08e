/** What `@echogarden/fvad-wasm` gives: the WebRTC voice detector. Node and browsers each load it their own way. */
export interface Fvad {
  HEAP16: Int16Array;
  _malloc(bytes: number): number;
  _fvad_new(): number;
  _fvad_set_mode(handle: number, mode: number): number;
  _fvad_set_sample_rate(handle: number, rate: number): number;
  _fvad_process(handle: number, samples: number, count: number): number;
}

/** From the readiest to call a sound a voice, to the most reluctant. */
export const VOICE_MODES = [0, 1, 2, 3] as const;
export type VoiceMode = (typeof VOICE_MODES)[number];

export const VOICE_SAMPLE_RATE = 16_000;
export const VOICE_FRAME_SECONDS = 0.02;
export const VOICE_FRAME_SAMPLES = VOICE_SAMPLE_RATE * VOICE_FRAME_SECONDS;

/** It learns the room as it listens, so each sound needs its own. All of it goes with its `Fvad`. */
export class VoiceDetector {
  readonly #fvad: Fvad;
  readonly #handle: number;
  readonly #frameAt: number;

  constructor(fvad: Fvad, mode: VoiceMode) {
    this.#fvad = fvad;
    this.#handle = fvad._fvad_new();
    this.#frameAt = fvad._malloc(2 * VOICE_FRAME_SAMPLES);
    fvad._fvad_set_sample_rate(this.#handle, VOICE_SAMPLE_RATE);
    fvad._fvad_set_mode(this.#handle, mode);
  }

  /** Takes the next 20 ms, at 16 kHz. */
  hearsVoice(frame: Int16Array): boolean {
    this.#fvad.HEAP16.set(frame, this.#frameAt / 2);
    return this.#fvad._fvad_process(this.#handle, this.#frameAt, VOICE_FRAME_SAMPLES) === 1;
  }
}
