import { onGrid } from './sample-grid.ts';
import { type Cut, SEAM_SECONDS } from './seams.ts';

/** Owns every node of one playback, so that all of it, sounding or only scheduled, can be silenced at once. */
export class Bus {
  readonly context: BaseAudioContext;
  readonly input: GainNode;
  readonly #sources = new Map<AudioScheduledSourceNode, () => void>();
  readonly #ticks = new Map<AudioNode, number>();

  constructor(output: AudioNode) {
    this.context = output.context;
    this.input = new GainNode(this.context);
    this.input.connect(output);
  }

  /** Plays a cut of a buffer, with its first sample at a time on the audio clock. */
  play(buffer: AudioBuffer, { offsetSeconds, fadeIn, fadeOut }: Cut, atSeconds: number): void {
    const time = (seconds: number) => onGrid(atSeconds + seconds);
    const source = new AudioBufferSourceNode(this.context, { buffer });
    const envelope = new GainNode(this.context, { gain: 0 });
    const { gain } = envelope;
    if (fadeIn[1] > fadeIn[0]) gain.setValueAtTime(0, time(fadeIn[0])).linearRampToValueAtTime(1, time(fadeIn[1]));
    else gain.value = 1;
    if (fadeOut[1] > fadeOut[0]) gain.setValueAtTime(1, time(fadeOut[0])).linearRampToValueAtTime(0, time(fadeOut[1]));
    source.connect(envelope).connect(this.input);
    source.start(time(fadeIn[0]), offsetSeconds + fadeIn[0]);
    source.stop(time(fadeOut[1]));
    this.#own(source, () => envelope.disconnect());
  }

  tick(buffer: AudioBuffer, atSeconds: number): void {
    const source = new AudioBufferSourceNode(this.context, { buffer });
    source.connect(this.input);
    source.start(onGrid(atSeconds));
    this.#ticks.set(source, atSeconds);
    this.#own(source, () => this.#ticks.delete(source));
  }

  /** Even a tick that is due during the fade at the end must not be heard. */
  cancelComingTicks(): void {
    for (const [source, atSeconds] of this.#ticks) if (atSeconds >= this.context.currentTime) source.disconnect();
  }

  /**
   * Resolves when the audio clock reaches a time, or the bus is closed. Browsers slow timers down in a hidden tab,
   * but never the end of a sound, so this plays a silent one.
   */
  reach(atSeconds: number): Promise<void> {
    if (atSeconds <= this.context.currentTime) return Promise.resolve();
    const silence = new ConstantSourceNode(this.context, { offset: 0 });
    silence.connect(this.input);
    silence.start();
    silence.stop(atSeconds);
    return new Promise((resolve) => this.#own(silence, resolve));
  }

  /** Fades out so as to be silent from the given time on, and then lets go of everything. */
  async close(atSeconds: number): Promise<void> {
    if (this.context.state === 'running') {
      this.input.gain.setValueAtTime(1, Math.max(0, atSeconds - SEAM_SECONDS)).linearRampToValueAtTime(0, atSeconds);
      await this.reach(atSeconds);
    }
    for (const [source, release] of this.#sources) {
      source.stop();
      release();
    }
    this.input.disconnect();
  }

  #own(source: AudioScheduledSourceNode, onReleased: () => void): void {
    const release = () => {
      source.onended = null;
      source.disconnect();
      this.#sources.delete(source);
      onReleased();
    };
    source.onended = release;
    this.#sources.set(source, release);
  }
}
