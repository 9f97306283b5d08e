import { DUCKING, SAME_MOMENT_SECONDS, SEAM_SECONDS } from '@runthrough/shared';
import { onGrid } from './sample-grid.ts';
import type { Cut } from './seams.ts';

/** Owns every node of one playback, so that all of it, sounding or only scheduled, can be silenced at once. */
export class Bus {
  readonly context: BaseAudioContext;
  readonly input: GainNode;
  /** Leads to `input`, and is ducked under cues. */
  readonly music: GainNode;
  /** Those of the latest moment that has any. */
  readonly #cues: { source?: AudioBufferSourceNode; atSeconds: number; endsAt: number }[] = [];
  readonly #sources = new Map<AudioScheduledSourceNode, () => void>();
  readonly #ticks = new Map<AudioNode, number>();

  constructor(output: AudioNode) {
    this.context = output.context;
    this.input = new GainNode(this.context);
    this.input.connect(output);
    this.music = new GainNode(this.context);
    this.music.connect(this.input);
  }

  /** Plays a cut of a buffer, with its first sample at a time on the audio clock. */
  play(buffer: AudioBuffer, { offsetSeconds, gain: level, fadeIn, fadeOut }: Cut, atSeconds: number): void {
    const time = (seconds: number) => onGrid(atSeconds + seconds);
    const source = new AudioBufferSourceNode(this.context, { buffer });
    const envelope = new GainNode(this.context, { gain: 0 });
    const { gain } = envelope;
    if (fadeIn[1] > fadeIn[0]) gain.setValueAtTime(0, time(fadeIn[0])).linearRampToValueAtTime(level, time(fadeIn[1]));
    else gain.value = level;
    if (fadeOut[1] > fadeOut[0])
      gain.setValueAtTime(level, time(fadeOut[0])).linearRampToValueAtTime(0, time(fadeOut[1]));
    source.connect(envelope).connect(this.music);
    source.start(time(fadeIn[0]), offsetSeconds + fadeIn[0]);
    source.stop(time(fadeOut[1]));
    this.#own(source, () => envelope.disconnect());
  }

  /** When the last cue will have been spoken. */
  get cuesEndAt(): number {
    return this.#cues.at(-1)?.endsAt ?? 0;
  }

  /**
   * Cues must come in the order of their times. One that is still speaking gives way to the next, and those of one
   * moment take turns. What of a cue lies before `fromSeconds`, or in the past, is left out.
   */
  cue(buffer: AudioBuffer, gain: number, atSeconds: number, fromSeconds: number): void {
    const now = this.context.currentTime;
    const last = this.#cues.at(-1);
    const waits = last !== undefined && atSeconds - last.atSeconds < SAME_MOMENT_SECONDS;
    const beginsAt = waits ? last.endsAt : atSeconds;
    const [heardAt, endsAt] = [Math.max(beginsAt, fromSeconds, now), beginsAt + buffer.duration];
    if (!waits) for (const cue of this.#cues.splice(0)) if (cue.endsAt > heardAt) cue.source?.stop(heardAt);

    const source = heardAt < endsAt ? new AudioBufferSourceNode(this.context, { buffer }) : undefined;
    this.#cues.push({ source, atSeconds, endsAt });
    if (!source) return;
    const level = new GainNode(this.context, { gain });
    source.connect(level).connect(this.input);
    source.start(heardAt, heardAt - beginsAt);
    this.#own(source, () => level.disconnect());

    const ducksAt = Math.max(now, heardAt - DUCKING.aheadSeconds);
    this.music.gain
      .cancelScheduledValues(ducksAt)
      .setTargetAtTime(DUCKING.gain, ducksAt, DUCKING.downTimeConstant)
      .setTargetAtTime(1, endsAt, DUCKING.upTimeConstant);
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
    this.music.disconnect();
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
