import { clamp } from '@runthrough/shared';

/** Where a video should be at this instant, in its own time, and how fast it should go. A rate of 0 stands still. */
export interface Cue {
  seconds: number;
  rate: number;
}

type Element = Pick<
  HTMLVideoElement,
  'currentTime' | 'duration' | 'playbackRate' | 'paused' | 'seeking' | 'readyState' | 'play' | 'pause'
>;

const HAVE_METADATA = 1;
const HAVE_FUTURE_DATA = 3;

/** All in clock time. Further off than this, a seek is quicker than catching up. */
const SEEK_FROM_SECONDS = 0.25;
/** A device that cannot keep up would otherwise do nothing but seek. */
const REST_AFTER_SEEK_MS = 1000;
const LONGEST_SEEK_SECONDS = 0.4;

/** Each change of rate can make Safari hitch, so there are few, and a small error is left alone until it has grown. */
const GEARS = [
  { fromSeconds: 0.06, share: 0.5 },
  { fromSeconds: 0.018, share: 0.12 },
];
const IN_STEP_SECONDS = 0.005;

/** Keeps a video element with the music, whose clock it can only be steered towards. Call `follow` on every frame. */
export class Follower {
  readonly #element: Element;
  readonly #onRefused: () => void;
  #lastCue: (Cue & { atMs: number }) | undefined;
  #hasJumped = false;
  #seek = { beganMs: Number.NEGATIVE_INFINITY, isMeasured: true };
  /** What a seek costs on this device, so that the next can aim that far ahead. */
  #seekSeconds = 0.05;
  #share = 0;

  /** `onRefused` is for a browser that will not play sound without a tap. */
  constructor(element: Element, onRefused: () => void) {
    this.#element = element;
    this.#onRefused = onRefused;
  }

  follow(cue: Cue, nowMs: number): void {
    const element = this.#element;
    const last = this.#lastCue;
    const expected = last ? last.seconds + (last.rate * (nowMs - last.atMs)) / 1000 : Number.NaN;
    if (!(Math.abs(cue.seconds - expected) < SEEK_FROM_SECONDS / 2)) this.#hasJumped = true;
    this.#lastCue = { ...cue, atMs: nowMs };
    if (element.readyState < HAVE_METADATA) return;

    // Before its start and after its end, it waits on that frame.
    const seconds = clamp(cue.seconds, 0, Math.max(0, element.duration - 0.05));
    if (cue.rate === 0 || seconds !== cue.seconds) this.#standAt(seconds);
    else this.#runWith(cue, nowMs);
  }

  #standAt(seconds: number): void {
    const element = this.#element;
    if (!element.paused) element.pause();
    if (!element.seeking && Math.abs(element.currentTime - seconds) > 0.002) element.currentTime = seconds;
  }

  #runWith({ seconds, rate }: Cue, nowMs: number): void {
    const element = this.#element;
    if (element.paused) element.play().catch((error) => error?.name === 'NotAllowedError' && this.#onRefused());
    const isBusy = element.seeking || element.readyState < HAVE_FUTURE_DATA;
    if (isBusy && !this.#hasJumped) return;

    const aheadSeconds = (element.currentTime - seconds) / rate;
    if (!this.#seek.isMeasured && !this.#hasJumped) {
      this.#seek.isMeasured = true;
      this.#seekSeconds = (this.#seekSeconds + Math.min(LONGEST_SEEK_SECONDS, (nowMs - this.#seek.beganMs) / 1000)) / 2;
    }
    const maySeek = this.#hasJumped || nowMs - this.#seek.beganMs > REST_AFTER_SEEK_MS;
    this.#hasJumped = false;
    if (maySeek && Math.abs(aheadSeconds) > SEEK_FROM_SECONDS) {
      element.currentTime = seconds + this.#seekSeconds * rate;
      this.#seek = { beganMs: nowMs, isMeasured: false };
      this.#share = 0;
    } else this.#share = shareToAdd(aheadSeconds, this.#share);

    const wanted = rate * (1 + this.#share);
    if (Math.abs(element.playbackRate - wanted) > 1e-6) element.playbackRate = wanted;
  }
}

function shareToAdd(aheadSeconds: number, shareNow: number): number {
  const off = Math.abs(aheadSeconds);
  const isStillClosing = shareNow * aheadSeconds < 0 && off > IN_STEP_SECONDS;
  const gear = GEARS.find(({ fromSeconds }) => off > fromSeconds) ?? (isStillClosing ? GEARS.at(-1) : undefined);
  return gear ? -Math.sign(aheadSeconds) * gear.share : 0;
}
