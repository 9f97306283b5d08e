import { ofThisBuild } from '../app/build.ts';
import { SAMPLE_RATE, toFrames } from './sample-grid.ts';
import { type Cut, fadedCopy } from './seams.ts';
import type { StretchCommand } from './stretch-worklet.ts';

const WORKLET_URL = ofThisBuild('/worklets/stretch-worklet.js');

/** A browser that blocks WebAssembly in a worklet may never say so. */
const START_PATIENCE_MS = 4000;

/** A stretcher on the audio thread, lent to one playback at a time. */
export class LiveStretcher {
  readonly #node: AudioWorkletNode;
  readonly #onRelease: (stretcher: LiveStretcher) => void;

  constructor(node: AudioWorkletNode, onRelease: (stretcher: LiveStretcher) => void) {
    this.#node = node;
    this.#onRelease = onRelease;
  }

  connect(output: AudioNode): void {
    this.#node.connect(output);
  }

  /** Hands the audio thread all it needs ahead of time. From then on, the page can be as busy as it likes. */
  play(buffer: AudioBuffer, cut: Cut, atSeconds: number, rate: number): void {
    const channels = fadedCopy(buffer, cut);
    const piece = { channels, preRollFrames: toFrames(-cut.fadeIn[0]), startFrame: atSeconds * SAMPLE_RATE, rate };
    this.#node.port.postMessage(
      piece satisfies StretchCommand,
      channels.map((samples) => samples.buffer),
    );
  }

  release(): void {
    this.#node.port.postMessage('clear' satisfies StretchCommand);
    this.#node.disconnect();
    this.#onRelease(this);
  }
}

/** Stretchers are slow to make, and browsers never free them, so they are used again. A handover needs two. */
export class StretcherPool {
  readonly #context: BaseAudioContext;
  readonly #idle: LiveStretcher[] = [];
  #worklet: Promise<void> | undefined;
  #making: Promise<boolean> | undefined;

  constructor(context: BaseAudioContext) {
    this.#context = context;
  }

  /** Makes sure that `take` has one to give. Resolves to false, from then on, when this browser cannot run them. */
  async warmUp(): Promise<boolean> {
    if (this.#idle.length > 0) return true;
    this.#making ??= this.#make().then(
      () => {
        this.#making = undefined;
        return true;
      },
      () => false,
    );
    return this.#making;
  }

  take(): LiveStretcher | undefined {
    return this.#idle.pop();
  }

  async #make(): Promise<void> {
    this.#worklet ??= this.#context.audioWorklet.addModule(WORKLET_URL);
    await this.#worklet;
    const node = new AudioWorkletNode(this.#context, 'stretch', { numberOfInputs: 0, outputChannelCount: [2] });
    await new Promise((resolve, reject) => {
      node.port.onmessage = ({ data }) => (data === 'ready' ? resolve(data) : reject(data));
      node.onprocessorerror = reject;
      node.port.postMessage('ready?' satisfies StretchCommand);
      setTimeout(reject, START_PATIENCE_MS);
    });
    this.#idle.push(new LiveStretcher(node, (stretcher) => this.#idle.push(stretcher)));
  }
}
