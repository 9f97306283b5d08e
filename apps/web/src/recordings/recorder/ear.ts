import type { VoiceDetector, VoiceMode } from '@runthrough/shared';
import { heardIn } from '../../microphone/heard.ts';
import { loadVoiceDetector } from '../../microphone/load-voice-detector.ts';
import {
  FRAME_SECONDS,
  hear,
  listen,
  overhear,
  startByHand,
  type TriggerSettings,
  thresholdOf,
} from '../../microphone/trigger.ts';
import type { RecorderSettings } from './recorder-settings.ts';

/** More than any trigger takes to be sure, so that the first syllable is whole. */
const KEPT_BEFORE_FRAMES = 0.5 / FRAME_SECONDS;

/** Runs a trigger over frames of sound, and keeps the moment before it fires. */
export class Ear {
  #trigger = listen();
  #detector: VoiceDetector | undefined;
  #voiceMode: VoiceMode | undefined;
  #before: Float32Array[][] = [];

  /** The sooner the better: the voice detector has to learn the room too. */
  async prepare({ mode, trigger, voiceMode }: RecorderSettings): Promise<void> {
    const wantedMode = mode !== 'by-hand' && trigger === 'voice' ? voiceMode : undefined;
    if (this.#detector && wantedMode === this.#voiceMode) return;
    [this.#detector, this.#voiceMode] = [undefined, wantedMode];
    const detector = wantedMode === undefined ? undefined : await loadVoiceDetector(wantedMode);
    if (wantedMode === this.#voiceMode) this.#detector ??= detector;
  }

  /** Starts again, with what it has learnt of the room. */
  listen(deafSeconds: number): void {
    this.#trigger = listen(deafSeconds, this.#trigger.room);
    this.#before = [];
  }

  /** Learns the room, and starts nothing. */
  overhear(frame: Float32Array[]): void {
    this.#trigger = overhear(this.#trigger, heardIn(frame, this.#detector));
  }

  hear(frame: Float32Array[], settings: TriggerSettings) {
    const { phase, deafFrames } = this.#trigger;
    if (phase === 'listening' && deafFrames === 0)
      this.#before = [...this.#before.slice(1 - KEPT_BEFORE_FRAMES), frame];
    this.#trigger = hear(this.#trigger, heardIn(frame, this.#detector), settings);
    return this.#trigger.phase;
  }

  startByHand(): void {
    this.#trigger = startByHand(this.#trigger);
  }

  /** Up to and with the last frame that it heard. */
  takeMomentBefore(): Float32Array[][] {
    return this.#before.splice(0);
  }

  threshold(settings: TriggerSettings): number | undefined {
    return thresholdOf(this.#trigger, settings);
  }
}
