import FFT from 'fft.js';
import { PLACEMENT_RATE } from './whiten.ts';

/** Some 8 s: short enough that a camera's clock does not drift by a sample within it. */
const EXCERPT = 2 ** 16;
const SIZE = 2 * EXCERPT;

/** A long video is sampled, so that a search takes some 20 s at most. */
const MOST_EXCERPTS = 64;
const LEAST_EXCERPTS = 12;
const MOST_TRANSFORMS = 3000;

/** Peaks are judged against the quarter of a second around them, where held notes raise everything alike. */
const CELL = 2048;
const PEAK_WIDTH = 64;
/** Half of what a whole excerpt gives by chance. Where the two barely overlap, the surroundings are no measure. */
const LEAST_DEVIATION = 0.45;
export const LEAST_PROMINENCE = 5;

/** A place where an excerpt of the video may lie in the song. */
export interface Peak {
  excerpt: number;
  /** The song time of the video's start, if so. */
  offsetSeconds: number;
  height: number;
  /** In standard deviations of its surroundings. */
  prominence: number;
}

/** Cross-correlates excerpts of a video's sound with all of a song, a block at a time. Both are whitened. */
export function correlationPeaks(video: Float32Array, song: Float32Array): Peak[] {
  const fft = new FFT(SIZE);
  const [product, correlation] = [new Float64Array(2 * SIZE), new Float64Array(2 * SIZE)];
  const spectrumOf = (samples: Float32Array, first: number, length: number) => {
    const padded = new Float32Array(SIZE);
    padded.set(samples.subarray(Math.max(0, first), first + length), Math.max(0, -first));
    fft.realTransform(product, padded);
    return Float32Array.from(product.subarray(0, SIZE + 2));
  };
  const starts = excerptStarts(video.length, Math.ceil(song.length / EXCERPT) + 1);
  const excerpts = starts.map((first) => spectrumOf(video, first, EXCERPT));

  const peaks: Peak[] = [];
  for (let blockStart = -EXCERPT; blockStart < song.length; blockStart += EXCERPT) {
    const block = spectrumOf(song, blockStart, SIZE);
    for (const [excerpt, spectrum] of excerpts.entries()) {
      multiplyByConjugate(product, block, spectrum);
      fft.completeSpectrum(product);
      fft.inverseTransform(correlation, product);
      for (const { lag, ...peak } of peaksIn(correlation)) {
        peaks.push({ ...peak, excerpt, offsetSeconds: (blockStart + lag - (starts[excerpt] ?? 0)) / PLACEMENT_RATE });
      }
    }
  }
  return peaks;
}

function excerptStarts(videoLength: number, blockCount: number): number[] {
  const affordable = Math.max(LEAST_EXCERPTS, Math.min(MOST_EXCERPTS, Math.floor(MOST_TRANSFORMS / blockCount)));
  const count = Math.min(affordable, Math.ceil(videoLength / EXCERPT));
  const step = Math.max(0, videoLength - EXCERPT) / Math.max(1, count - 1);
  return Array.from({ length: count }, (_, index) => Math.round(index * step));
}

function multiplyByConjugate(product: Float64Array, a: Float32Array, b: Float32Array): void {
  for (let index = 0; index < a.length; index += 2) {
    const realA = a[index] ?? 0;
    const imaginaryA = a[index + 1] ?? 0;
    const realB = b[index] ?? 0;
    const imaginaryB = b[index + 1] ?? 0;
    product[index] = realA * realB + imaginaryA * imaginaryB;
    product[index + 1] = imaginaryA * realB - realA * imaginaryB;
  }
}

/** A loudspeaker may be wired either way round, so a trough is as good as a peak. */
function* peaksIn(correlation: Float64Array) {
  for (let cell = 0; cell < EXCERPT; cell += CELL) {
    let sum = 0;
    for (let lag = cell; lag < cell + CELL; lag++) sum += Math.abs(correlation[2 * lag] ?? 0);
    // From the mean size, which a peak hardly raises.
    const deviation = Math.max(1.25 * (sum / CELL), LEAST_DEVIATION);
    for (let first = cell; first < cell + CELL; first += PEAK_WIDTH) {
      let best = first;
      let height = 0;
      for (let lag = first; lag < first + PEAK_WIDTH; lag++) {
        const size = Math.abs(correlation[2 * lag] ?? 0);
        if (size <= height) continue;
        best = lag;
        height = size;
      }
      if (height > LEAST_PROMINENCE * deviation) yield { lag: best, height, prominence: height / deviation };
    }
  }
}
