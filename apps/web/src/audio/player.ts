import { BEGINNING, type Cursor, timeline } from '@runthrough/shared';
import { Store } from '../store.ts';
import type { DecodedAudio } from './decoded-audio.ts';
import { piecesOf } from './pieces.ts';
import { AudioDevice, keepScreenOn } from './platform.ts';
import {
  firstMusic,
  fitted,
  isReady,
  type Moment,
  momentAt,
  outlineOf,
  type PlayableDrill,
  soundsAlike,
} from './playable-drill.ts';
import { NOTICE_SECONDS, Playback } from './playback.ts';
import { drillOnGrid, onGrid } from './sample-grid.ts';
import type { Speaker } from './speaker.ts';

/** How often the state is brought up to date for the screen. No sound depends on it. */
const WATCH_MS = 50;

export interface PlayerState {
  /** Who loaded the drill. There is one player, so a new owner is how the old one learns that it was stopped. */
  owner: string | null;
  drill: PlayableDrill | null;
  /** `loading` means that it will play as soon as it can. */
  status: 'paused' | 'loading' | 'playing';
  /** Renewed when the pass, section or phase changes, and each second of a wait. `Player.now` is exact. */
  moment: Moment | null;
  error: string | null;
}

/** Play, pause and seek over a drill. The position lives here, outside the audio context, and outlasts it. */
export class Player extends Store<PlayerState> {
  readonly device = new AudioDevice();
  readonly #audio: DecodedAudio;
  #cursor: Cursor = BEGINNING;
  #playback: Playback | undefined;
  /** Stands for the start that is waiting for its audio. Anything that happens meanwhile replaces it. */
  #pendingStart: symbol | undefined;
  #stopWatching: (() => void) | undefined;

  constructor(audio: DecodedAudio) {
    super({ owner: null, drill: null, status: 'paused', moment: null, error: null });
    this.#audio = audio;
  }

  /** Where the music is at this instant, as the ear hears it. */
  now(): Moment | null {
    return this.#playback?.momentAt(this.device.heardTime) ?? momentAt(this.state.drill, this.#cursor);
  }

  /** Stops whatever was playing, and stands ready at the cursor. */
  load(owner: string, drill: PlayableDrill, cursor = BEGINNING): void {
    this.#silence();
    this.#cursor = cursor;
    this.#publish({ owner, drill: drillOnGrid(drill), status: 'paused', error: null });
  }

  /** Swaps in changed settings or music without losing the place. */
  update(changed: PlayableDrill): void {
    const drill = drillOnGrid(changed);
    if (this.state.drill && soundsAlike(drill, this.state.drill)) {
      this.#publish({ drill });
      return;
    }
    this.#cursor = fitted(this.#cursor, drill);
    this.#publish({ drill });
    if (this.state.status !== 'paused') this.#start();
  }

  unload(): void {
    this.#silence();
    this.#publish(this.initial);
  }

  /** Call it from a tap or a key press. */
  play(): void {
    if (!this.state.drill || this.state.status !== 'paused') return;
    try {
      this.device.wake();
    } catch (error) {
      this.#fail(error);
      return;
    }
    this.#publish({ status: 'loading', error: null });
    this.#start();
  }

  pause(): void {
    const cursor = this.now()?.cursor ?? BEGINNING;
    this.#silence();
    // What was left of a countdown or a rest is cancelled, not saved for later.
    this.#cursor = cursor.phase === 'music' ? cursor : { pass: cursor.pass, phase: 'top' };
    this.#publish({ status: 'paused' });
  }

  toggle(): void {
    if (this.state.status === 'paused') this.play();
    else this.pause();
  }

  seek(cursor: Cursor): void {
    this.#silence();
    this.#cursor = cursor;
    this.#publish({});
    if (this.state.status !== 'paused') this.#start();
  }

  /** Fetches and decodes the beginning of a drill, so that it can start at once. */
  async prepare(drill: PlayableDrill, cursor = BEGINNING): Promise<void> {
    const step = firstMusic(drill, cursor);
    const [piece] = step?.section.source ? piecesOf(step) : [];
    if (piece) await this.#audio.load(piece.file.url);
  }

  /** Starts from the cursor. If something is sounding, that goes on until the audio is here, and hands over. */
  async #start(): Promise<void> {
    const { drill } = this.state;
    const { speaker } = this.device;
    const start = Symbol();
    this.#pendingStart = start;
    this.#stopWatching ??= this.#watch();
    // `update` comes back here when the server has the music ready.
    if (!drill || !speaker || !isReady(drill)) return;
    try {
      await this.prepare(drill, fitted(this.now()?.cursor ?? this.#cursor, drill));
      if (this.#pendingStart === start) this.#takeOver(drill, speaker);
    } catch (error) {
      if (this.#pendingStart === start) this.#fail(error);
    }
  }

  #takeOver(drill: PlayableDrill, speaker: Speaker): void {
    const startsAt = speaker.input.context.currentTime + NOTICE_SECONDS;
    const cursor = fitted(this.#playback?.momentAt(onGrid(startsAt))?.cursor ?? this.#cursor, drill);
    this.#playback?.stop(startsAt);
    this.#cursor = cursor;

    const playback = new Playback({
      output: speaker.input,
      audio: this.#audio,
      steps: timeline(drill, cursor),
      startsAt,
    });
    this.#playback = playback;
    playback.finished.then(
      () => this.#playback === playback && this.#rewind(),
      (error) => this.#playback === playback && this.#fail(error),
    );
    this.#publish({ status: 'playing' });
  }

  #watch(): () => void {
    const letScreenSleep = keepScreenOn();
    const timer = setInterval(() => {
      if (this.device.hasStalled()) {
        this.pause();
        this.device.discard();
        return;
      }
      const status = this.#playback && this.device.heardTime < this.#playback.bookedUntil ? 'playing' : 'loading';
      if (status !== this.state.status || outlineOf(this.now()) !== outlineOf(this.state.moment))
        this.#publish({ status });
    }, WATCH_MS);
    return () => {
      clearInterval(timer);
      letScreenSleep();
    };
  }

  #rewind(): void {
    this.#silence();
    this.#cursor = BEGINNING;
    this.#publish({ status: 'paused' });
  }

  #fail(error: unknown): void {
    this.pause();
    this.#publish({ error: error instanceof Error ? error.message : 'The music could not be played.' });
  }

  #silence(): void {
    this.#pendingStart = undefined;
    this.#playback?.stop();
    this.#playback = undefined;
  }

  #publish(changes: Partial<PlayerState>): void {
    const state = { ...this.state, ...changes };
    if (state.status === 'paused') {
      this.#stopWatching?.();
      this.#stopWatching = undefined;
    }
    this.set({
      ...state,
      moment: this.#playback?.momentAt(this.device.heardTime) ?? momentAt(state.drill, this.#cursor),
    });
  }
}
