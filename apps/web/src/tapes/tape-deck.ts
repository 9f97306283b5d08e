import { clamp, DEFAULT_FILL_SECONDS } from '@runthrough/shared';
import type { Tape } from '@runthrough/shared/api';
import { messageOf } from '../api/request.ts';
import { silenceUrl } from '../audio/media-session.ts';
import { player } from '../player/app-player.ts';
import { stopListening } from '../recordings/listening.ts';
import { Store } from '../store.ts';
import { makeTape } from './make-tape.ts';
import type { TapeOrder } from './tape-order.ts';

/** Further into a pass than this, "previous" goes back to its top. */
const RESTART_AFTER_SECONDS = 3;

export interface DeckState {
  order: TapeOrder | null;
  fillSeconds: number;
  repeats: boolean;
  /** Its `status` says whether it is still being made. */
  tape: Tape | null;
  status: 'paused' | 'loading' | 'playing';
  seconds: number;
  error: string | null;
}

/** Plays tapes through an `<audio>` element, which phones let go on behind a locked screen. */
class TapeDeck extends Store<DeckState> {
  #element: HTMLAudioElement | undefined;
  #making: AbortController | undefined;

  constructor() {
    super({
      order: null,
      fillSeconds: DEFAULT_FILL_SECONDS,
      repeats: false,
      tape: null,
      status: 'paused',
      seconds: 0,
      error: null,
    });
    player.subscribe(() => player.state.status !== 'paused' && this.pause());
  }

  get chapterIndex(): number {
    const { tape, seconds } = this.state;
    return Math.max(0, tape?.chapters.findLastIndex(({ startSeconds }) => startSeconds <= seconds + 0.05) ?? 0);
  }

  /** Has the tape made, and plays it. Call it from a tap. */
  insert(order: TapeOrder): void {
    this.#change({ order, repeats: order.isEndless && !order.hasRamp, seconds: 0 });
    this.#load();
  }

  /** Call it from a tap. */
  setLength(fillSeconds: number): void {
    this.#change({ fillSeconds, seconds: 0 });
    this.#load();
  }

  setRepeats(repeats: boolean): void {
    this.#change({ repeats });
    if (this.#isLoaded) this.#audio.loop = repeats;
  }

  /** After a failure, it asks for the tape again, and goes on from where it was. */
  play(): void {
    if (this.state.error) this.#load();
    else this.#sound();
  }

  pause(): void {
    this.#element?.pause();
  }

  seek(seconds: number): void {
    if (!this.#isLoaded) return;
    this.#audio.currentTime = clamp(seconds, 0, this.state.tape?.durationSeconds ?? 0);
    this.#change({ seconds: this.#audio.currentTime });
  }

  goToNeighbour(direction: 1 | -1): void {
    const { tape, seconds } = this.state;
    const top = tape?.chapters[this.chapterIndex]?.startSeconds ?? 0;
    const restarts = direction < 0 && seconds - top > RESTART_AFTER_SECONDS;
    const target = restarts ? top : tape?.chapters[Math.max(0, this.chapterIndex + direction)]?.startSeconds;
    if (target !== undefined) this.seek(target);
  }

  eject(): void {
    this.#making?.abort();
    this.set(this.initial);
    this.#element?.removeAttribute('src');
    this.#element?.load();
  }

  async #load(): Promise<void> {
    const { order, fillSeconds, seconds } = this.state;
    if (!order) return;
    this.#making?.abort();
    const making = new AbortController();
    this.#making = making;
    this.#change({ tape: null, error: null });
    // An iPhone only lets an element start in a tap, and only keeps a page awake that plays. So silence plays meanwhile.
    Object.assign(this.#audio, { src: silenceUrl(), loop: true });
    this.#sound();
    try {
      const tape = await makeTape(order.path, { ...order.fields, fillSeconds }, making.signal, (tape) =>
        this.#change({ tape }),
      );
      const wasPaused = this.#audio.paused;
      Object.assign(this.#audio, { src: tape.audioUrl, loop: this.state.repeats, currentTime: seconds });
      this.#change({ tape });
      if (!wasPaused) this.#sound();
    } catch (error) {
      if (!making.signal.aborted) this.#fail(messageOf(error));
    }
  }

  #sound(): void {
    if (player.state.status !== 'paused') player.pause();
    stopListening();
    // A refusal leaves it paused, and a file that does not load is an `error` event.
    this.#audio.play().catch(() => this.#follow());
    this.#follow();
  }

  get #isLoaded(): boolean {
    return this.state.tape?.status === 'ready' && !this.state.error;
  }

  get #audio(): HTMLAudioElement {
    if (this.#element) return this.#element;
    this.#element = new Audio();
    for (const event of ['playing', 'waiting', 'pause', 'timeupdate'])
      this.#element.addEventListener(event, () => this.#follow());
    this.#element.onerror = () =>
      this.#isLoaded && this.#fail('The tape stopped. Check your connection, then try again.');
    return this.#element;
  }

  #follow(): void {
    const { paused, readyState, currentTime, HAVE_FUTURE_DATA } = this.#audio;
    const whenOn = this.#isLoaded && readyState >= HAVE_FUTURE_DATA ? 'playing' : 'loading';
    if (this.state.order)
      this.#change({ status: paused ? 'paused' : whenOn, seconds: this.#isLoaded ? currentTime : this.state.seconds });
  }

  #fail(error: string): void {
    this.#change({ error, status: 'paused' });
    this.pause();
  }

  #change(changes: Partial<DeckState>): void {
    this.set({ ...this.state, ...changes });
  }
}

export const tapeDeck = new TapeDeck();
