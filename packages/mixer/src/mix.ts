import { type Score, tickSamples } from '@runthrough/shared';
import { MAX_BLOCK_FRAMES, Stretcher } from '@runthrough/stretch';
import type { ReadSound, Stereo } from './excerpts.ts';
import { duckingLayer, type Layer, plainLayer, stretchedLayer } from './layers.ts';
import { limited } from './limiter.ts';
import { type Piece, piecesOf } from './pieces.ts';
import { halfSlowedPieces, SLOWEST_CLEAN_RATE } from './very-slow.ts';

const BLOCK_FRAMES = 64 * MAX_BLOCK_FRAMES;

/** Yields a score's sound as blocks of interleaved stereo. Its memory does not grow with the length of the music. */
export function mix(score: Score, sampleRate: number, read: ReadSound) {
  return limited(layered(score, sampleRate, read), sampleRate);
}

async function* layered(score: Score, sampleRate: number, read: ReadSound) {
  const layers = await layersOf(score, sampleRate, read);
  const totalFrames = Math.round(score.seconds * sampleRate);
  for (let firstFrame = 0; firstFrame < totalFrames; firstFrame += BLOCK_FRAMES) {
    const frames = Math.min(BLOCK_FRAMES, totalFrames - firstFrame);
    const block: Stereo = [new Float32Array(frames), new Float32Array(frames)];
    for (const layer of layers) layer(block, firstFrame);
    yield interleave(block);
  }
}

async function layersOf({ music, cues, ticks }: Score, sampleRate: number, read: ReadSound): Promise<Layer[]> {
  const piecesAt = (isRate: (rate: number) => boolean) =>
    piecesOf(
      music.filter(({ rate }) => isRate(rate)),
      sampleRate,
      read,
    );
  const verySlow = music.filter(({ rate }) => rate < SLOWEST_CLEAN_RATE);
  const stretched = [
    ...piecesAt((rate) => rate !== 1 && rate >= SLOWEST_CLEAN_RATE),
    ...(verySlow.length > 0 ? halfSlowedPieces(verySlow, await Stretcher.create(sampleRate), sampleRate, read) : []),
  ].sort((a, b) => a.startFrame - b.startFrame);
  return [
    plainLayer(piecesAt((rate) => rate === 1)),
    ...(stretched.length > 0 ? [stretchedLayer(stretched, await Stretcher.create(sampleRate), sampleRate)] : []),
    ...(cues.length > 0 ? [duckingLayer(cues, sampleRate), plainLayer(piecesOf(cues, sampleRate, read))] : []),
    plainLayer(tickPieces(ticks, sampleRate)),
  ];
}

function tickPieces(ticks: Score['ticks'], sampleRate: number): Piece[] {
  const made = new Map<string, Stereo[0]>();
  return ticks.map(({ atSeconds, tone, isAccent }) => {
    const samples = made.get(`${tone} ${isAccent}`) ?? tickSamples(tone, isAccent, sampleRate);
    made.set(`${tone} ${isAccent}`, samples);
    return { startFrame: atSeconds * sampleRate, rate: 1, load: () => [samples, samples] };
  });
}

function interleave([left, right]: Stereo): Float32Array<ArrayBuffer> {
  const samples = new Float32Array(2 * left.length);
  for (let frame = 0; frame < left.length; frame++) {
    samples[2 * frame] = left[frame] ?? 0;
    samples[2 * frame + 1] = right[frame] ?? 0;
  }
  return samples;
}
