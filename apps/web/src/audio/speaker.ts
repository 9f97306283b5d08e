import { Tap } from '../waveform/meters/tap.ts';
import { StretcherPool } from './live-stretcher.ts';

/** Where all sound goes. */
export class Speaker {
  readonly input: GainNode;
  readonly stretchers: StretcherPool;
  readonly tap: Tap;

  constructor(context: BaseAudioContext) {
    this.stretchers = new StretcherPool(context);
    // Always two channels, so that mono shows on both sides of the meter.
    this.input = new GainNode(context, { channelCount: 2, channelCountMode: 'explicit' });
    this.input.connect(context.destination);
    this.tap = new Tap(this.input, 2);
  }
}
