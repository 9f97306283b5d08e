import { ofThisBuild } from '../app/build.ts';
import { holdForCapture } from '../audio/platform.ts';
import { Tap } from '../waveform/meters/tap.ts';
import type { CaptureOptions } from './capture-worklet.ts';
import { INSECURE_ORIGIN, microphoneTroubleOf, NO_RECORDING } from './microphone-trouble.ts';
import { FRAME_SECONDS } from './trigger.ts';

const WORKLET_URL = ofThisBuild('/worklets/capture-worklet.js');

/** After a call, iOS may leave a context `running` that hears nothing. */
const DEAD_AFTER_MS = 3000;

export interface MicrophoneOptions {
  /** `voice` is cleaned up and mono. `raw` is as it comes, in stereo where there is stereo. */
  sound: 'voice' | 'raw';
  /** 20 ms of each channel. */
  onFrame(channels: Float32Array[]): void;
  /** A call, a locked screen or an unplugged microphone. It is closed by then. */
  onInterrupted(): void;
}

export class Microphone {
  readonly tap: Tap;
  readonly format: { sampleRate: number; channels: number };
  /** Lets go of the device, so that its light goes out. */
  readonly close: () => void;

  /** Rejects with a message that names the cause and the remedy. */
  static async open(options: MicrophoneOptions): Promise<Microphone> {
    if (!isSecureContext) throw new Error(INSECURE_ORIGIN);
    if (!navigator.mediaDevices || typeof AudioWorkletNode !== 'function') throw new Error(NO_RECORDING);
    const releases = [holdForCapture()];
    const release = () => {
      for (const releaseOne of releases.splice(0).reverse()) releaseOne();
    };
    try {
      const isVoice = options.sound === 'voice';
      // Automatic gain would make music pump, and would move the level that a trigger waits for.
      const audio = { echoCancellation: isVoice, noiseSuppression: isVoice, autoGainControl: false };
      const stream = await navigator.mediaDevices.getUserMedia({ audio: { ...audio, channelCount: isVoice ? 1 : 2 } });
      releases.push(...stream.getTracks().map((track) => () => track.stop()));
      const context = new AudioContext();
      releases.push(() => void context.close().catch(() => undefined));
      await context.audioWorklet.addModule(WORKLET_URL);
      context.resume().catch(() => undefined);
      return new Microphone(context, stream, options, release);
    } catch (error) {
      release();
      throw new Error(microphoneTroubleOf(error));
    }
  }

  private constructor(context: AudioContext, stream: MediaStream, options: MicrophoneOptions, release: () => void) {
    const [track] = stream.getAudioTracks();
    const channelCount = options.sound === 'raw' && (track?.getSettings().channelCount ?? 1) > 1 ? 2 : 1;
    const mixing = { channelCount, channelCountMode: 'explicit' } as const;
    const source = context.createMediaStreamSource(stream).connect(new GainNode(context, mixing));
    const frameSamples = Math.round(FRAME_SECONDS * context.sampleRate);
    const processorOptions: CaptureOptions = { channelCount, frameSamples };
    const capture = new AudioWorkletNode(context, 'capture', { ...mixing, processorOptions });
    // It puts out silence. Safari only runs what leads to the speaker.
    source.connect(capture).connect(context.destination);
    this.tap = new Tap(source, channelCount);
    this.format = { sampleRate: context.sampleRate, channels: channelCount };

    const listening = new AbortController();
    const { signal } = listening;
    let [hasRun, watchedSeconds] = [false, -1];
    const watch = setInterval(() => {
      if (context.currentTime === watchedSeconds) interrupt();
      watchedSeconds = context.currentTime;
    }, DEAD_AFTER_MS);
    this.close = () => {
      listening.abort();
      clearInterval(watch);
      capture.port.onmessage = null;
      release();
    };
    const interrupt = () => {
      this.close();
      options.onInterrupted();
    };
    capture.port.onmessage = ({ data }) => {
      hasRun = true;
      options.onFrame(data);
    };
    for (const event of ['mute', 'ended']) track?.addEventListener(event, interrupt, { signal });
    context.addEventListener('statechange', () => hasRun && context.state !== 'running' && interrupt(), { signal });
  }
}
