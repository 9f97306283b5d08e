// Runs on the audio thread. The build bundles it apart from the app, as /worklets/stretch-worklet.js.
import { Stretcher, type TapePiece } from '@runthrough/stretch';

declare const sampleRate: number;
declare const currentFrame: number;
declare const AudioWorkletProcessor: new () => { readonly port: MessagePort };
declare function registerProcessor(name: string, processor: unknown): void;

/** A piece to play, or the word to forget all of them. */
export type StretchCommand = TapePiece | 'clear';

class StretchProcessor extends AudioWorkletProcessor {
  #stretcher: Stretcher | undefined;

  constructor() {
    super();
    Stretcher.create(sampleRate).then(
      (stretcher) => {
        this.#stretcher = stretcher;
        this.port.onmessage = ({ data }: MessageEvent<StretchCommand>) =>
          data === 'clear' ? stretcher.clear() : stretcher.add(data);
        this.port.postMessage('ready');
      },
      () => this.port.postMessage('failed'),
    );
  }

  process(_inputs: Float32Array[][], [output]: Float32Array[][]): boolean {
    if (output) this.#stretcher?.render(output, currentFrame);
    return true;
  }
}

registerProcessor('stretch', StretchProcessor);
