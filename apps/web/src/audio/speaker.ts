import { type Level, levelOf } from './levels.ts';
import { StretcherPool } from './live-stretcher.ts';

/** Some 40 ms, so that readings taken once a frame miss nothing. */
const METER_WINDOW_SAMPLES = 2048;

/** Where all sound goes, with a tap on each channel for the meter. */
export class Speaker {
  readonly input: GainNode;
  readonly stretchers: StretcherPool;
  readonly #analysers: AnalyserNode[];
  readonly #samples = new Float32Array(METER_WINDOW_SAMPLES);

  constructor(context: BaseAudioContext) {
    this.stretchers = new StretcherPool(context);
    // Always two channels, so that mono shows on both sides of the meter.
    this.input = new GainNode(context, { channelCount: 2, channelCountMode: 'explicit' });
    this.input.connect(context.destination);
    const splitter = this.input.connect(new ChannelSplitterNode(context, { numberOfOutputs: 2 }));
    this.#analysers = [0, 1].map((channel) => {
      const analyser = new AnalyserNode(context, { fftSize: METER_WINDOW_SAMPLES });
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
}
