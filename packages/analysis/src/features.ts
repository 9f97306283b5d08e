import { maxOf } from './series.ts';
import { Spectrum } from './spectrum.ts';

/** Of the mono samples that the analysis takes. */
export const SAMPLE_RATE = 22_050;

const HOP = 220;
export const FRAME_RATE = SAMPLE_RATE / HOP;

/** Harmony and timbre change slowly, and are measured on every fifth frame. */
export const FRAMES_A_SLOW_FRAME = 5;

/** Where the registers meet: kick and bass, chords, voices and snare, and cymbals. */
const REGISTER_EDGES_HZ = [30, 160, 640, 3000, 11_000];
const BANDS_AN_OCTAVE = 12;
const BASS_HZ = [40, 260] as const;
const HARMONY_HZ = [130, 2100] as const;
const TIMBRE_BANDS = 14;

/** Levels are taken against the loudest recent sound, so a quiet recording is heard like a loud one. */
const LOUDNESS_DECAY = 0.5 ** (1 / (8 * FRAME_RATE));
const QUIETEST_LOUDNESS = 0.001;

/** Levels count by their logarithm down to this fraction of the loudest, and in proportion below it. */
const LOG_FLOOR = 1 / 30;

/** An onset takes about two frames to enter the window. */
const FLUX_LAG_FRAMES = 2;

/** All that is kept of a song: some 5 kB a second. */
export interface Features {
  /** For each register, how much new sound begins in each frame. */
  flux: Float32Array[];
  /** For each slow frame, the strength of each pitch class, above the bass and in it. */
  harmony: Float32Array[];
  bass: Float32Array[];
  /** For each slow frame, the logarithm of the level in each of some bands. */
  timbre: Float32Array[];
}

/** Takes samples as they are decoded, and holds no more of them than one window. */
export class FeatureExtractor {
  readonly #short = new Spectrum(1024);
  readonly #long = new Spectrum(4096);
  readonly #bandEdges = bandEdgesOf(this.#short, 30, 11_000, BANDS_AN_OCTAVE);
  readonly #registerOfBand = this.#bandEdges.map((bin) =>
    REGISTER_EDGES_HZ.findLastIndex((hertz) => hertz <= Math.max(30, hertzOf(this.#short, bin))),
  );
  readonly #timbreEdges = bandEdgesOf(this.#long, 50, 10_000, TIMBRE_BANDS / Math.log2(10_000 / 50));
  /** The bands of the last frames, oldest first. */
  readonly #earlier: number[][] = Array.from({ length: FLUX_LAG_FRAMES }, () => this.#bandEdges.map(() => 0));
  readonly #flux: number[][] = REGISTER_EDGES_HZ.slice(1).map(() => []);
  readonly #slow: Omit<Features, 'flux'> = { harmony: [], bass: [], timbre: [] };
  /** It begins half a window before the next frame. */
  #pending = new Float32Array(this.#long.size / 2);
  #frameCount = 0;
  #loudness = QUIETEST_LOUDNESS;

  push(samples: Float32Array): void {
    const joined = new Float32Array(this.#pending.length + samples.length);
    joined.set(this.#pending);
    joined.set(samples, this.#pending.length);
    const reach = this.#long.size / 2;
    let centre = reach;
    for (; centre + reach <= joined.length; centre += HOP) {
      this.#measureFlux(joined, centre);
      if (this.#frameCount++ % FRAMES_A_SLOW_FRAME === 0) this.#measureTones(joined, centre);
    }
    this.#pending = joined.slice(centre - reach);
  }

  finish(): Features {
    this.push(new Float32Array(this.#long.size / 2));
    return { flux: this.#flux.map((register) => Float32Array.from(register)), ...this.#slow };
  }

  /** Böck and Widmer's SuperFlux: a band only counts for what it gains over its neighbours, so vibrato is no onset. */
  #measureFlux(samples: Float32Array, centre: number): void {
    this.#short.measure(samples, centre);
    const bands = bandLevels(this.#short, this.#bandEdges);
    this.#loudness = Math.max(QUIETEST_LOUDNESS, this.#loudness * LOUDNESS_DECAY, maxOf(bands));
    const before = this.#earlier.shift() ?? bands;
    this.#earlier.push(bands);

    const gain = 1 / (LOG_FLOOR * this.#loudness);
    const rises = this.#flux.map(() => 0);
    for (let band = 0; band < bands.length; band++) {
      const level = bands[band] ?? 0;
      const was = maxOf(before, band - 1, band + 2);
      const register = this.#registerOfBand[band] ?? 0;
      if (level > was) rises[register] = (rises[register] ?? 0) + Math.log((1 + gain * level) / (1 + gain * was));
    }
    for (const [register, rise] of rises.entries()) this.#flux[register]?.push(rise);
  }

  #measureTones(samples: Float32Array, centre: number): void {
    const spectrum = this.#long;
    spectrum.measure(samples, centre);
    this.#slow.harmony.push(chromaOf(spectrum, HARMONY_HZ));
    this.#slow.bass.push(chromaOf(spectrum, BASS_HZ));
    this.#slow.timbre.push(
      Float32Array.from(bandLevels(spectrum, this.#timbreEdges), (level) => Math.log(level + 1e-5)),
    );
  }
}

function hertzOf({ size }: Spectrum, bin: number): number {
  return (bin * SAMPLE_RATE) / size;
}

/** The first bin of each band, and the end of the last. Low bands that would share a bin are one. */
function bandEdgesOf(spectrum: Spectrum, lowestHz: number, highestHz: number, bandsAnOctave: number): number[] {
  const length = Math.round(Math.log2(highestHz / lowestHz) * bandsAnOctave) + 1;
  const bins = Array.from({ length }, (_, index) =>
    Math.round((lowestHz * 2 ** (index / bandsAnOctave)) / hertzOf(spectrum, 1)),
  );
  return [...new Set(bins.map((bin) => Math.min(bin, spectrum.size / 2)))];
}

/** The root of each band's energy. */
function bandLevels({ magnitudes }: Spectrum, edges: number[]): number[] {
  const levels: number[] = [];
  for (let band = 0; band < edges.length - 1; band++) {
    let energy = 0;
    for (let bin = edges[band] ?? 0; bin < (edges[band + 1] ?? 0); bin++)
      energy += (magnitudes[bin] ?? 0) * (magnitudes[bin] ?? 0);
    levels.push(Math.sqrt(energy));
  }
  return levels;
}

/** Only the spectrum's peaks count, and only for what they rise above their sides, which leaves drums out. */
function chromaOf(spectrum: Spectrum, [lowestHz, highestHz]: readonly [number, number]): Float32Array {
  const { magnitudes } = spectrum;
  const chroma = new Float32Array(12);
  const at = (bin: number) => magnitudes[bin] ?? 0;
  const binHz = hertzOf(spectrum, 1);
  for (let bin = Math.ceil(lowestHz / binHz); bin < highestHz / binHz; bin++) {
    const peak = at(bin);
    if (peak <= at(bin - 1) || peak < at(bin + 1)) continue;
    const between = (0.5 * (at(bin - 1) - at(bin + 1))) / (at(bin - 1) - 2 * peak + at(bin + 1));
    const pitchClass = Math.round(12 * Math.log2(((bin + between) * binHz) / 440) + 120) % 12;
    const height = peak - (at(bin - 3) + at(bin + 3)) / 2;
    if (height > 0) chroma[pitchClass] = (chroma[pitchClass] ?? 0) + Math.sqrt(height);
  }
  return chroma;
}

/** The mean of some slow frames' vectors, between two frames. */
export function meanVector(vectors: Float32Array[], firstFrame: number, endFrame: number): Float32Array {
  const first = Math.max(0, Math.round(firstFrame / FRAMES_A_SLOW_FRAME));
  const end = Math.min(vectors.length, Math.max(first + 1, Math.round(endFrame / FRAMES_A_SLOW_FRAME)));
  const mean = new Float32Array(vectors[0]?.length ?? 0);
  for (let index = first; index < end; index++) {
    const vector = vectors[index] ?? mean;
    for (let place = 0; place < mean.length; place++)
      mean[place] = (mean[place] ?? 0) + (vector[place] ?? 0) / (end - first);
  }
  return mean;
}
