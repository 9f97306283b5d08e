// A Node worker thread that stretches one piece of sound, and posts it as blocks of interleaved stereo, then null.
import { parentPort, workerData } from 'node:worker_threads';
import { MAX_BLOCK_FRAMES, Stretcher } from './stretcher.ts';

export interface StretchTask {
  /** Interleaved stereo. */
  samples: Float32Array;
  sampleRate: number;
  rate: number;
}

const BLOCKS_A_MESSAGE = 32;

const { samples, sampleRate, rate } = workerData as StretchTask;
const inputFrames = samples.length / 2;
const channels = [0, 1].map((channel) =>
  new Float32Array(inputFrames).map((_, frame) => samples[2 * frame + channel] ?? 0),
);

const stretcher = await Stretcher.create(sampleRate);
stretcher.add({ channels, preRollFrames: 0, startFrame: 0, rate });

const outputFrames = Math.round(inputFrames / rate);
for (let frame = 0; frame < outputFrames; frame += BLOCKS_A_MESSAGE * MAX_BLOCK_FRAMES) {
  const message = renderInterleaved(frame, Math.min(BLOCKS_A_MESSAGE * MAX_BLOCK_FRAMES, outputFrames - frame));
  parentPort?.postMessage(message, [message.buffer]);
}
parentPort?.postMessage(null);

function renderInterleaved(firstFrame: number, frames: number): Float32Array<ArrayBuffer> {
  const interleaved = new Float32Array(2 * frames);
  for (let done = 0; done < frames; done += MAX_BLOCK_FRAMES) {
    const block = [0, 1].map(() => new Float32Array(Math.min(MAX_BLOCK_FRAMES, frames - done)));
    stretcher.render(block, firstFrame + done);
    for (const [channel, output] of block.entries()) {
      for (let frame = 0; frame < output.length; frame++)
        interleaved[2 * (done + frame) + channel] = output[frame] ?? 0;
    }
  }
  return interleaved;
}
