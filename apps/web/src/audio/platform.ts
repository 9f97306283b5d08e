// Everything that phones and browsers need in order to make sound, and keep making it, is in this file.
import type { StretchedBy } from './pieces.ts';
import { SAMPLE_RATE } from './sample-grid.ts';
import { Speaker } from './speaker.ts';

/** A Bluetooth speaker can take a second or two to wake, during which the clock stands still for good reason. */
const FROZEN_AFTER_MS = 3000;

export class AudioDevice {
  #context: AudioContext | undefined;
  #speaker: Speaker | undefined;
  #hasRun = false;
  #lastAdvance = { clockSeconds: 0, atMs: 0 };

  /** Set by hand, for speakers that are slower than the browser knows. */
  extraDelaySeconds = 0;

  /** Plain HTTP has no AudioWorklet, and some locked-down browsers have no WebAssembly. */
  get stretchedBy(): StretchedBy {
    return typeof AudioWorkletNode === 'function' && isSecureContext && typeof WebAssembly === 'object'
      ? 'device'
      : 'server';
  }

  /** Undefined before the first tap, and after an interruption. */
  get speaker(): Speaker | undefined {
    return this.#speaker;
  }

  /** The clock time of what is reaching the ear now, which on Bluetooth is well behind the clock itself. */
  get heardTime(): number {
    const context = this.#context;
    if (!context) return 0;
    return context.currentTime - (context.outputLatency || 0) - (context.baseLatency || 0) - this.extraDelaySeconds;
  }

  /** Must be called in the tap itself, before any `await`: that is the only time a context may start. */
  wake(): Speaker {
    setSessionType();

    if (this.#hasRun && this.#context?.state !== 'running') this.discard();
    if (!this.#context || !this.#speaker) {
      if (typeof AudioContext === 'undefined') {
        throw new Error('This browser has Web Audio turned off. On an iPhone, check Lockdown Mode for this site.');
      }
      this.#context = new AudioContext({ sampleRate: SAMPLE_RATE });
      this.#speaker = new Speaker(this.#context);
    }
    // A context that will not start shows as a clock that does not advance.
    this.#context.resume().catch(() => undefined);
    this.#lastAdvance = { clockSeconds: this.#context.currentTime, atMs: performance.now() };
    return this.#speaker;
  }

  /** After a call or a locked screen, iOS leaves a context `interrupted`, or `running` with a clock that stands still. */
  hasStalled(): boolean {
    const context = this.#context;
    if (!context) return true;
    if (this.#hasRun && context.state !== 'running') return true;
    if (context.currentTime > this.#lastAdvance.clockSeconds) {
      this.#hasRun = true;
      this.#lastAdvance = { clockSeconds: context.currentTime, atMs: performance.now() };
    }
    return performance.now() - this.#lastAdvance.atMs > FROZEN_AFTER_MS;
  }

  /** Such a context cannot be trusted again. The next tap builds a new one. */
  discard(): void {
    this.#context?.close().catch(() => undefined);
    this.#context = undefined;
    this.#speaker = undefined;
    this.#hasRun = false;
  }
}

let captureCount = 0;

/** With no type, iOS treats Web Audio as a sound effect, which the silent switch mutes. `playback` refuses to record. */
function setSessionType(): void {
  const { audioSession } = navigator as { audioSession?: { type: string } };
  if (audioSession) audioSession.type = captureCount > 0 ? 'play-and-record' : 'playback';
}

/** Call it before asking for the microphone, and what it returns once the microphone's tracks are stopped. */
export function holdForCapture(): () => void {
  captureCount++;
  setSessionType();
  return () => {
    captureCount--;
    setSessionType();
  };
}

/** Not on plain HTTP. */
export function canKeepScreenOn(): boolean {
  return 'wakeLock' in navigator;
}

/** A locked screen stops Web Audio, so the screen is kept on. Returns the way to let it sleep. */
export function keepScreenOn(): () => void {
  let lock: Promise<WakeLockSentinel | undefined> | undefined;
  // The browser takes the lock away whenever the page is hidden.
  const request = () => {
    if (!document.hidden) lock = navigator.wakeLock?.request('screen').catch(() => undefined);
  };
  request();
  document.addEventListener('visibilitychange', request);
  return () => {
    document.removeEventListener('visibilitychange', request);
    lock?.then((held) => held?.release());
  };
}
