import { clamp } from '@runthrough/shared';
import type { LiveSound } from '../scene.ts';
import { bandsOf } from './bands.ts';
import { type Level, levelOf, rmsDbfsOf } from './meter.ts';

/** Some 85 ms, so that readings miss nothing even when frames are dropped. */
const WINDOW_SAMPLES = 4096;

/** What counts as still and as loud, for a picture that moves with the sound. */
const [QUIET_DBFS, LOUD_DBFS] = [-36, -9];

/** Listens to each channel of a node, for meters and for waveforms that move with the sound. */
export class Tap implements LiveSound {
  readonly #analysers: AnalyserNode[];
  readonly #samples = new Float32Array(WINDOW_SAMPLES);
  readonly #spectrum = new Uint8Array(WINDOW_SAMPLES / 2);

  constructor(source: AudioNode, channelCount: number) {
    const { context } = source;
    const splitter = source.connect(new ChannelSplitterNode(context, { numberOfOutputs: channelCount }));
    this.#analysers = Array.from({ length: channelCount }, (_, channel) => {
      const options = { fftSize: WINDOW_SAMPLES, minDecibels: -85, maxDecibels: -25, smoothingTimeConstant: 0.7 };
      const analyser = new AnalyserNode(context, options);
      splitter.connect(analyser, channel);
      return analyser;
    });
  }

  levels(): Level[] {
    return this.#analysers.map((analyser) => {
      analyser.getFloatTimeDomainData(this.#samples);
      return levelOf(this.#samples);
    });
  }

  level(): number {
    const dbfs = rmsDbfsOf(Math.max(...this.levels().map(({ meanSquare }) => meanSquare)));
    return clamp((dbfs - QUIET_DBFS) / (LOUD_DBFS - QUIET_DBFS), 0, 1);
  }

  bands(count: number): number[][] {
    return this.#analysers.map((analyser) => {
      analyser.getByteFrequencyData(this.#spectrum);
      return bandsOf(this.#spectrum, analyser.context.sampleRate / WINDOW_SAMPLES, count);
    });
  }
}
