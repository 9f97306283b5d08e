/// <reference path="./signalsmith.d.ts" />

/** The WebAssembly build of Signalsmith Stretch. Lengths are in frames. */
export interface Signalsmith {
  HEAP8: Int8Array;
  _presetDefault(channels: number, sampleRate: number): void;
  _inputLatency(): number;
  _outputLatency(): number;
  /** Returns the address of one input buffer for each channel, followed by one output buffer for each. */
  _setBuffers(channels: number, frames: number): number;
  _reset(): void;
  /** Takes in what leads up to a start, without putting anything out. */
  _seek(inputFrames: number, rate: number): void;
  _process(inputFrames: number, outputFrames: number): void;
}

type Processor = new (options: object) => { port: { postMessage(): void }; wasmModule: Signalsmith };

let processorClass: Promise<Processor> | undefined;

/**
 * The npm package offers its WebAssembly only inside an AudioWorklet processor, which can hold one buffer and one
 * future event, and cannot run in Node. So that processor is built on a stand-in and asked for its module. This leans
 * on the field `wasmModule`, which is why the package's version is pinned.
 */
export async function loadSignalsmith(): Promise<Signalsmith> {
  processorClass ??= captureProcessorClass();
  const processor = new (await processorClass)({});
  return new Promise((resolve) => {
    // Its first message says that it is ready.
    processor.port.postMessage = () => resolve(processor.wasmModule);
  });
}

async function captureProcessorClass(): Promise<Processor> {
  const scope = globalThis as Record<string, unknown>;
  const { AudioWorkletProcessor, registerProcessor } = scope;
  let captured: Processor | undefined;
  scope.AudioWorkletProcessor = class {
    port = {};
  };
  scope.registerProcessor = (_name: string, processor: Processor) => {
    captured = processor;
  };
  // The processor reads this global as it starts. The real rate is given later.
  scope.sampleRate ??= 48_000;
  try {
    await import('signalsmith-stretch');
  } finally {
    Object.assign(scope, { AudioWorkletProcessor, registerProcessor });
  }
  if (!captured) throw new Error('signalsmith-stretch registered no processor');
  return captured;
}
