import { type Passage, SEAM_SECONDS } from '@runthrough/shared';
import type { ReadSound, Stereo } from './excerpts.ts';

/** So that a passage of any length costs little memory. */
const LONGEST_PIECE_SECONDS = 2;

/** Some of a passage, with its gain and fades worked in. */
export interface Piece {
  /** In the mix. It need not be whole. */
  startFrame: number;
  rate: number;
  load(): Stereo;
}

/** In the order in which they start. */
export function piecesOf(passages: Passage[], sampleRate: number, read: ReadSound): Piece[] {
  return passages.flatMap((passage) => divide(passage, sampleRate, read)).sort((a, b) => a.startFrame - b.startFrame);
}

function divide(passage: Passage, sampleRate: number, read: ReadSound): Piece[] {
  const { soundId, rate, gain } = passage;
  const firstFrame = Math.round(passage.startSeconds * sampleRate);
  const frames = Math.round(passage.endSeconds * sampleRate) - firstFrame;
  const [fadeIn, fadeOut] = [fadeOf(passage.fadeInSeconds, sampleRate), fadeOf(passage.fadeOutSeconds, sampleRate)];
  const count = Math.ceil(frames / (LONGEST_PIECE_SECONDS * sampleRate));
  const cutAt = (index: number) => Math.round((index * frames) / count);

  return Array.from({ length: count }, (_, index) => {
    const [from, to] = [cutAt(index), cutAt(index + 1)];
    const startFrame = passage.atSeconds * sampleRate + from / rate;
    function load(): Stereo {
      const channels = read(soundId, { firstFrame: firstFrame + from, frames: to - from });
      for (const samples of channels) {
        for (let frame = from; frame < to; frame++)
          samples[frame - from] = (samples[frame - from] ?? 0) * gain * fadeIn(frame) * fadeOut(frames - frame);
      }
      return channels;
    }
    return { startFrame, rate, load };
  });
}

/** The level at a number of frames from the silent end of a fade. */
function fadeOf(seconds: number, sampleRate: number): (frame: number) => number {
  const frames = Math.round(seconds * sampleRate);
  const curve = seconds > SEAM_SECONDS ? (share: number) => Math.sin((share * Math.PI) / 2) : (share: number) => share;
  return (frame) => (frame < frames ? curve(frame / frames) : 1);
}
