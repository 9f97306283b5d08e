import { lengthOf, type Passage, SEAM_SECONDS } from '@runthrough/shared';
import type { Stretcher } from '@runthrough/stretch';
import type { ReadSound, Stereo } from './excerpts.ts';
import { stretchedLayer } from './layers.ts';
import { type Piece, piecesOf } from './pieces.ts';

/** Below this the stretcher blurs phases, which moves a beat by several milliseconds. */
export const SLOWEST_CLEAN_RATE = 0.5;

/** Keeps one passage from ringing into the next. */
const GAP_SECONDS = 0.5;

/**
 * Slows passages in two steps, each of which is clean. This takes the first, on a reel of its own, and gives pieces
 * that still need the second. They must be loaded in order.
 */
export function halfSlowedPieces(
  passages: Passage[],
  stretcher: Stretcher,
  sampleRate: number,
  read: ReadSound,
): Piece[] {
  const [firstSteps, secondSteps]: [Passage[], Passage[]] = [[], []];
  let atSeconds = 0;
  for (const passage of passages) {
    const range = { startSeconds: atSeconds, endSeconds: atSeconds + lengthOf(passage) / SLOWEST_CLEAN_RATE };
    const edges = { gain: 1, fadeInSeconds: SEAM_SECONDS / 5, fadeOutSeconds: SEAM_SECONDS / 5 };
    firstSteps.push({ ...passage, atSeconds, rate: SLOWEST_CLEAN_RATE });
    secondSteps.push({ ...passage, ...range, ...edges, rate: passage.rate / SLOWEST_CLEAN_RATE });
    atSeconds = range.endSeconds + GAP_SECONDS;
  }

  const firstStep = stretchedLayer(piecesOf(firstSteps, sampleRate, read), stretcher, sampleRate);
  return piecesOf(secondSteps, sampleRate, (_soundId, { firstFrame, frames }) => {
    const sound: Stereo = [new Float32Array(frames), new Float32Array(frames)];
    firstStep(sound, firstFrame);
    return sound;
  });
}
