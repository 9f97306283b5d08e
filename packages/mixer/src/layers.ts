import { DUCKING, endOf, type Passage } from '@runthrough/shared';
import { MAX_BLOCK_FRAMES, type Stretcher } from '@runthrough/stretch';
import type { Stereo } from './excerpts.ts';
import type { Piece } from './pieces.ts';

/** Works on one block of the mix after another, from the first. */
export type Layer = (block: Stereo, firstFrame: number) => void;

/** Adds pieces as they are, each on the nearest whole frame. */
export function plainLayer(pieces: Piece[]): Layer {
  const takeDue = dueOf(pieces);
  let sounding: { startFrame: number; channels: Stereo }[] = [];
  return (block, firstFrame) => {
    const endFrame = firstFrame + block[0].length;
    for (const { startFrame, load } of takeDue(endFrame))
      sounding.push({ startFrame: Math.round(startFrame), channels: load() });
    for (const { startFrame, channels } of sounding) addTo(block, channels, startFrame - firstFrame);
    sounding = sounding.filter(({ startFrame, channels }) => startFrame + channels[0].length > endFrame);
  };
}

/** Adds pieces at their rates. The stretcher listens ahead, so it is given them `aheadFrames` early. */
export function stretchedLayer(pieces: Piece[], stretcher: Stretcher, aheadFrames: number): Layer {
  const takeDue = dueOf(pieces);
  return (block, firstFrame) => {
    for (let done = 0; done < block[0].length; done += MAX_BLOCK_FRAMES) {
      for (const { startFrame, rate, load } of takeDue(firstFrame + done + aheadFrames))
        stretcher.add({ channels: load(), preRollFrames: 0, startFrame, rate });
      const frames = Math.min(MAX_BLOCK_FRAMES, block[0].length - done);
      const output: Stereo = [new Float32Array(frames), new Float32Array(frames)];
      stretcher.render(output, firstFrame + done);
      addTo(block, output, done);
    }
  };
}

/** Turns down what is in the mix so far, under each cue. */
export function duckingLayer(cues: Passage[], sampleRate: number): Layer {
  const spans = cues.map((cue) => ({
    from: (cue.atSeconds - DUCKING.aheadSeconds) * sampleRate,
    to: endOf(cue) * sampleRate,
  }));
  const stepOf = (timeConstant: number) => 1 - Math.exp(-1 / (timeConstant * sampleRate));
  const [down, up] = [stepOf(DUCKING.downTimeConstant), stepOf(DUCKING.upTimeConstant)];
  let [gain, next] = [1, 0];
  return ([left, right], firstFrame) => {
    for (let frame = 0; frame < left.length; frame++) {
      while ((spans[next]?.to ?? Number.POSITIVE_INFINITY) <= firstFrame + frame) next++;
      const isUnderCue = (spans[next]?.from ?? Number.POSITIVE_INFINITY) <= firstFrame + frame;
      gain += isUnderCue ? (DUCKING.gain - gain) * down : (1 - gain) * up;
      left[frame] = (left[frame] ?? 0) * gain;
      right[frame] = (right[frame] ?? 0) * gain;
    }
  };
}

/** Each call gives those that start before a frame, and have not been given yet. */
function dueOf(pieces: Piece[]): (beforeFrame: number) => Piece[] {
  let taken = 0;
  return (beforeFrame) => {
    const first = taken;
    while ((pieces[taken]?.startFrame ?? beforeFrame) < beforeFrame) taken++;
    return pieces.slice(first, taken);
  };
}

function addTo(block: Stereo, sound: Stereo, atFrame: number): void {
  for (const channel of [0, 1] as const) {
    const [into, samples] = [block[channel], sound[channel]];
    const end = Math.min(into.length, atFrame + samples.length);
    for (let frame = Math.max(0, atFrame); frame < end; frame++)
      into[frame] = (into[frame] ?? 0) + (samples[frame - atFrame] ?? 0);
  }
}
