import { type Cue, clicksIn, cursorIn, lengthOf, type MusicStep, ticksOf, type WaitStep } from '@runthrough/shared';
import { Bus } from './bus.ts';
import type { DecodedAudio } from './decoded-audio.ts';
import type { LiveStretcher } from './live-stretcher.ts';
import { type Piece, type PlayableSection, piecesOf } from './pieces.ts';
import type { Moment, PlayedStep } from './playable-drill.ts';
import { onGrid } from './sample-grid.ts';
import { cutOf } from './seams.ts';
import { tickBuffer } from './tick-buffers.ts';

/** Sound is fetched and scheduled this far ahead, so a busy page or a slow network cannot make a pass late. */
const LOOKAHEAD_SECONDS = 10;

/** The least notice that the audio thread needs to start a sound on time. */
export const NOTICE_SECONDS = 0.03;

/** A step, or a piece of one, that has its place on the audio clock. */
interface Booking {
  step: PlayedStep;
  /** When the step began. Having to wait for audio moves this later. */
  stepStartsAt: number;
  startsAt: number;
  endsAt: number;
}

interface PlaybackOptions {
  output: AudioNode;
  audio: DecodedAudio;
  /** Given back when the playback stops. Without one, other speeds come from the server. */
  stretcher?: LiveStretcher;
  steps: Iterable<PlayedStep>;
  /** The time on the audio clock at which the timeline begins. */
  startsAt: number;
}

/** Puts one timeline on the audio clock. It decides nothing: any change is a new `Playback`. */
export class Playback {
  /** Settles when the timeline has played out or is stopped. Rejects when its audio cannot be had. */
  readonly finished: Promise<void>;
  readonly #bus: Bus;
  readonly #audio: DecodedAudio;
  readonly #stretcher: LiveStretcher | undefined;
  #bookings: Booking[] = [];
  #origin: number;
  #isStopped = false;
  #isAllBooked = false;
  #hasMusic = false;
  #cueing: Promise<void> = Promise.resolve();

  constructor({ output, audio, stretcher, steps, startsAt }: PlaybackOptions) {
    this.#bus = new Bus(output);
    this.#audio = audio;
    this.#stretcher = stretcher;
    stretcher?.connect(this.#bus.music);
    this.#origin = onGrid(startsAt);
    this.finished = this.#play(steps);
  }

  /** How far the schedule reaches on the audio clock. */
  get bookedUntil(): number {
    return this.#isAllBooked ? Number.POSITIVE_INFINITY : (this.#bookings.at(-1)?.endsAt ?? 0);
  }

  momentAt(time: number): Moment | undefined {
    const booking = this.#bookings.findLast(({ startsAt }) => startsAt <= time) ?? this.#bookings[0];
    if (!booking) return undefined;
    const { step, stepStartsAt, endsAt } = booking;
    return { step, cursor: cursorIn(step, Math.min(time, endsAt) - stepStartsAt) };
  }

  /** Silences it now, whatever was scheduled. */
  stop(): Promise<void> {
    this.#bus.cancelComingTicks();
    return this.stopAt(this.#bus.context.currentTime + NOTICE_SECONDS);
  }

  /** Fades out into another playback that begins at this time. */
  async stopAt(atSeconds: number): Promise<void> {
    if (this.#isStopped) return;
    this.#isStopped = true;
    await this.#bus.close(onGrid(atSeconds));
    this.#stretcher?.release();
  }

  async #play(steps: Iterable<PlayedStep>): Promise<void> {
    try {
      for (const step of steps) {
        await (step.phase === 'music' ? this.#bookMusic(step) : this.#bookWait(step));
        if (this.#isStopped) return;
      }
      this.#isAllBooked = true;
    } finally {
      // Also after a failure, what is already booked is heard out.
      if (!this.#isStopped) await this.#bus.reach(this.#bookings.at(-1)?.endsAt ?? 0);
      if (!this.#isStopped) await this.#bus.reach(this.#bus.cuesEndAt);
    }
  }

  async #bookWait(step: WaitStep<PlayableSection>): Promise<void> {
    if (!(await this.#approach(step.atSeconds))) return;
    const startsAt = this.#book(step, 0, step.seconds);
    if (step.tickSound === 'none') return;
    for (const tick of ticksOf(step))
      this.#bus.tick(tickBuffer(step.tickSound, tick.isLast), startsAt + tick.afterSeconds);
  }

  async #bookMusic(step: MusicStep<PlayableSection>): Promise<void> {
    const rate = step.speedPercent / 100;
    const clicks = step.hasClick ? clicksIn(step) : [];
    for (const piece of piecesOf(step, this.#stretcher ? 'device' : 'server')) {
      const afterSeconds = (piece.startSeconds - step.range.startSeconds) / rate;
      if (!(await this.#approach(step.atSeconds + afterSeconds))) return;
      const buffer = await this.#audio.load(piece.file.url);
      if (this.#isStopped) return;
      const startsAt = this.#book(step, afterSeconds, lengthOf(piece) / rate);
      if (!step.section.isMuted) this.#sound(buffer, piece, step, startsAt);
      const isInPiece = (seconds: number) => seconds >= piece.startSeconds && seconds < piece.endSeconds;
      const timeOf = (seconds: number) => startsAt + (seconds - piece.startSeconds) / rate;
      for (const { seconds, isAccent } of clicks.filter((click) => isInPiece(click.seconds)))
        this.#bus.tick(tickBuffer('click', isAccent), timeOf(seconds));
      // A playback that begins under a cue takes it up where it has got to.
      const isUnderWay = (seconds: number) => !this.#hasMusic && seconds < piece.startSeconds;
      for (const cue of step.section.cues ?? []) {
        if (isInPiece(cue.atSeconds) || isUnderWay(cue.atSeconds)) this.#cue(cue, timeOf(cue.atSeconds), startsAt);
      }
      this.#hasMusic = true;
    }
  }

  #sound(buffer: AudioBuffer, piece: Piece, step: MusicStep<PlayableSection>, startsAt: number): void {
    const cut = cutOf(piece, step, step.section.gain);
    if (piece.file.speedPercent === step.speedPercent) this.#bus.play(buffer, cut, startsAt);
    else this.#stretcher?.play(buffer, cut, startsAt, step.speedPercent / 100);
  }

  /** The music never waits for a cue, and goes on without one that cannot be had. */
  #cue({ url, gain }: Cue, atSeconds: number, fromSeconds: number): void {
    const loading = this.#audio.load(url).catch(() => undefined);
    this.#cueing = this.#cueing.then(async () => {
      const buffer = await loading;
      if (buffer && !this.#isStopped) this.#bus.cue(buffer, gain, atSeconds, fromSeconds);
    });
  }

  /** Waits until a time on the timeline is near enough to schedule. False when stopped meanwhile. */
  async #approach(timelineSeconds: number): Promise<boolean> {
    await this.#bus.reach(this.#origin + timelineSeconds - LOOKAHEAD_SECONDS);
    return !this.#isStopped;
  }

  /** Returns the time at which the booking starts. When audio came too late, the timeline waits rather than skips. */
  #book(step: PlayedStep, afterSeconds: number, seconds: number): number {
    const now = this.#bus.context.currentTime;
    const lateSeconds = now + NOTICE_SECONDS / 2 - (this.#origin + step.atSeconds + afterSeconds);
    if (lateSeconds > 0) this.#origin = onGrid(this.#origin + lateSeconds + NOTICE_SECONDS / 2);

    const stepStartsAt = this.#origin + step.atSeconds;
    const startsAt = stepStartsAt + afterSeconds;
    // A little of the past is kept, since what is heard lags behind the clock.
    this.#bookings = this.#bookings.filter(({ endsAt }) => endsAt > now - 2);
    this.#bookings.push({ step, stepStartsAt, startsAt, endsAt: startsAt + seconds });
    return startsAt;
  }
}
