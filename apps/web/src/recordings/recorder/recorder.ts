import { formatClock } from '@runthrough/shared';
import { newId } from '../../api/new-id.ts';
import { messageOf } from '../../api/request.ts';
import { keepScreenOn } from '../../audio/platform.ts';
import { Microphone } from '../../microphone/microphone.ts';
import { Store } from '../../store.ts';
import { Ear } from './ear.ts';
import { playBack } from './echo.ts';
import { keepSettings, keptSettings, type RecorderSettings } from './recorder-settings.ts';
import { Scroll } from './scroll.ts';
import { type FinishedTake, Take } from './take.ts';
import type { TakeRecord } from './take-storage.ts';

/** For the tap on the button, or the last of a sound of our own. */
const DEAF_SECONDS = 0.2;

export interface RecorderState {
  phase: 'ready' | 'listening' | 'recording' | 'paused' | 'echoing' | 'finishing';
  settings: RecorderSettings;
  /** Undefined while it is being opened, and when it has been lost. */
  microphone?: Microphone;
  problem?: string;
  notice?: string;
  /** In echo mode: the latest one. */
  echoed?: FinishedTake;
}

interface RecorderOptions extends Pick<TakeRecord, 'userId' | 'home'> {
  /** The most that the server takes. */
  limits(): { audioSeconds: number; audioBytes: number } | undefined;
  /** True while the app itself makes a sound. */
  isDeaf(): boolean;
  /** The microphone has been released by then. */
  onFinished(take: FinishedTake, notice?: string): void;
}

/** From opening the microphone to a finished take. */
export class Recorder extends Store<RecorderState> {
  readonly scroll = new Scroll();
  readonly ear = new Ear();
  readonly #options: RecorderOptions;
  #take: Take | undefined;
  /** Ends whatever is being waited for: the microphone, the detector or an echo. */
  #waiting = new AbortController();
  #letScreenSleep: (() => void) | undefined;

  constructor(options: RecorderOptions) {
    super({ phase: 'ready', settings: keptSettings() });
    this.#options = options;
  }

  get take(): Take | undefined {
    return this.#take;
  }

  async openMicrophone(): Promise<void> {
    this.#closeMicrophone();
    this.#prepareEar();
    await this.#wait(async (signal) => {
      const onFrame = (frame: Float32Array[]) => this.#onFrame(frame);
      const { sound } = this.state.settings;
      const microphone = await Microphone.open({ sound, onFrame, onInterrupted: () => this.#onInterrupted() });
      if (signal.aborted) return microphone.close();
      this.#letScreenSleep = keepScreenOn();
      this.#update({ microphone });
    });
  }

  change(changes: Partial<RecorderSettings>): void {
    this.#update({ settings: { ...this.state.settings, ...changes } });
    keepSettings(this.state.settings);
    if (changes.sound) this.openMicrophone();
    else this.#prepareEar();
  }

  /** Records, or listens for a sound to record. */
  async start(): Promise<void> {
    if (!this.state.microphone) return;
    if (this.state.settings.mode === 'by-hand') return this.#begin([]);
    await this.#wait(async (signal) => {
      await this.ear.prepare(this.state.settings);
      if (!signal.aborted) this.#listen();
    });
  }

  recordNow(): void {
    this.ear.startByHand();
    this.#begin(this.ear.takeMomentBefore());
  }

  pause(): void {
    this.#take?.flush();
    this.#update({ phase: 'paused' });
  }

  async resume(): Promise<void> {
    if (!this.state.microphone) await this.openMicrophone();
    const { microphone, phase } = this.state;
    if (!microphone || phase !== 'paused') return;
    if (microphone.format.sampleRate === this.#take?.record.format.sampleRate) {
      this.#update({ phase: 'recording', notice: undefined });
    } else await this.stop('Another microphone has taken over, so this take ends here.');
  }

  async stop(notice?: string): Promise<void> {
    const take = this.#take;
    if (!take || take.seconds === 0) return this.abort();
    const isEcho = this.state.settings.mode === 'echo' && this.state.microphone !== undefined;
    this.#update({ phase: isEcho ? 'echoing' : 'finishing' });
    if (!isEcho) this.#closeMicrophone();
    await this.#wait(async (signal) => {
      const finished = await take.finish();
      if (signal.aborted) return;
      this.#take = undefined;
      if (!isEcho) return this.#options.onFinished(finished, notice);
      this.state.echoed?.take.discard();
      this.#update({ echoed: finished });
      await playBack(finished.wav, this.state.settings.echoSpeedPercent, signal);
      if (!signal.aborted) this.#listen();
    });
  }

  /** Goes back to the start, and throws away what is being recorded. */
  async abort(notice?: string): Promise<void> {
    this.#waiting.abort();
    const take = this.#take;
    this.#take = undefined;
    this.#update({ phase: 'ready', notice });
    await take?.discard();
  }

  keepEcho(): void {
    const { echoed } = this.state;
    this.#update({ echoed: undefined });
    this.abort();
    this.#closeMicrophone();
    if (echoed) this.#options.onFinished(echoed);
  }

  /** Releases the microphone. A take that is under way stays on the device, unless it was only an echo. */
  close(): void {
    this.#closeMicrophone();
    this.state.echoed?.take.discard();
    if (this.state.settings.mode === 'echo') this.#take?.discard();
    this.#take?.flush();
    this.#take?.release();
  }

  #prepareEar(): void {
    // Should this fail, `start` tries again, and reports it then.
    this.ear.prepare(this.state.settings).catch(() => undefined);
  }

  #listen(): void {
    this.ear.listen(DEAF_SECONDS);
    this.#update({ phase: 'listening', notice: undefined });
  }

  #begin(firstFrames: Float32Array[][]): void {
    const { microphone } = this.state;
    if (!microphone) return;
    const { userId, home } = this.#options;
    this.#take = new Take({
      id: newId(),
      userId,
      home,
      format: microphone.format,
      startedAt: new Date().toISOString(),
    });
    for (const frame of firstFrames) this.#take.add(frame);
    this.#update({ phase: 'recording', notice: undefined });
  }

  #onFrame(frame: Float32Array[]): void {
    const { phase, settings } = this.state;
    this.scroll.add(frame, phase === 'recording');
    if (phase === 'recording' && this.#take) this.#record(this.#take, frame);
    else if (phase === 'ready') this.ear.overhear(frame);
    else if (phase === 'listening' && this.#options.isDeaf()) this.ear.listen(DEAF_SECONDS);
    else if (phase === 'listening') {
      const heard = this.ear.hear(frame, settings);
      if (heard === 'capturing') this.#begin(this.ear.takeMomentBefore());
      if (heard === 'timed-out')
        this.abort(`Nothing was heard for ${settings.timeoutSeconds} seconds, so it stopped listening.`);
    }
  }

  #record(take: Take, frame: Float32Array[]): void {
    const { settings } = this.state;
    take.add(frame);
    const { audioSeconds = Number.POSITIVE_INFINITY, audioBytes = Number.POSITIVE_INFINITY } =
      this.#options.limits() ?? {};
    const longestSeconds = Math.min(audioSeconds, audioBytes / take.bytesPerSecond) - 1;
    if (take.seconds >= longestSeconds)
      this.stop(`It stopped at ${formatClock(take.seconds)}, the most that this server takes.`);
    else if (take.isOutOfRoom) this.stop('It stopped because this device has no more room for it.');
    else if (settings.limitSeconds > 0 && take.seconds >= settings.limitSeconds) this.stop();
    else if (settings.mode !== 'by-hand' && this.ear.hear(frame, settings) === 'finished') this.stop();
  }

  #onInterrupted(): void {
    this.#closeMicrophone();
    if (this.#take && this.state.phase !== 'echoing') {
      this.pause();
      this.#update({ notice: 'The microphone was interrupted, so the recording is paused. Nothing is lost.' });
    } else {
      this.abort();
      this.#update({ problem: 'The microphone was interrupted, by a call or by being unplugged.' });
    }
  }

  #closeMicrophone(): void {
    this.#waiting.abort();
    this.state.microphone?.close();
    this.#letScreenSleep?.();
    this.#letScreenSleep = undefined;
    this.#update({ microphone: undefined });
  }

  async #wait(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
    this.#waiting.abort();
    this.#waiting = new AbortController();
    const { signal } = this.#waiting;
    this.#update({ problem: undefined });
    await work(signal).catch((error) => {
      if (!signal.aborted) this.#update({ problem: messageOf(error), phase: this.#take ? 'paused' : 'ready' });
    });
  }

  #update(changes: Partial<RecorderState>): void {
    this.set({ ...this.state, ...changes });
  }
}
