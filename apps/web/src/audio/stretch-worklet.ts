// Runs on the audio thread. The build bundles it apart from the app, as /worklets/stretch-worklet.js.
import { type ReelPiece, Stretcher } from '@runthrough/stretch';

declare const sampleRate: number;
declare const currentFrame: number;
declare const AudioWorkletProcessor: new () => { readonly port: MessagePort };
declare function registerProcessor(name: string, processor: unknown): void;

/** A piece to play, the word to forget all of them, or a question that is answered once all before it is done. */
export type StretchCommand = ReelPiece | 'clear' | 'ready?';

class StretchProcessor extends AudioWorkletProcessor {
  #stretcher: Stretcher | undefined;

  constructor() {
    super();
    Stretcher.create(sampleRate).then(
      (stretcher) => {
        this.#stretcher = stretcher;
        // A port keeps its messages until it has a listener.
        this.port.onmessage = ({ data }: MessageEvent<StretchCommand>) => {
          if (data === 'ready?') this.port.postMessage('ready');
          else if (data === 'clear') stretcher.clear();
          else stretcher.add(data);
        };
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
