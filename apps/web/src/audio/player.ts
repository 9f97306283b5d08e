import { BEGINNING, type Cursor, carriedOver, readyAt, timeline } from '@runthrough/shared';
import { Store } from '../store.ts';
import type { DecodedAudio } from './decoded-audio.ts';
import type { StretchedBy } from './pieces.ts';
import { AudioDevice, keepScreenOn } from './platform.ts';
import {
  changesSpeed,
  cursorOnGrid,
  isReady,
  type Moment,
  momentAt,
  openingFiles,
  outlineOf,
  type PlayableDrill,
  soundsAlike,
} from './playable-drill.ts';
import { NOTICE_SECONDS, Playback } from './playback.ts';
import { drillOnGrid, onGrid } from './sample-grid.ts';
import type { Speaker } from './speaker.ts';

/** How often the state is brought up to date for the screen. No sound depends on it. */
const WATCH_MS = 50;

/** The music moves on while the audio for a change is fetched, so this much of what lies ahead is fetched too. */
const HANDOVER_REACH_SECONDS = 6;

export interface PlayerState {
  /** Who loaded the drill. There is one player, so a new owner is how the old one learns that it was stopped. */
  owner: string | null;
  drill: PlayableDrill | null;
  /** `loading` means that it will play as soon as it can. */
  status: 'paused' | 'loading' | 'playing';
  /** Renewed when the pass, section or phase changes, and each second of a wait. `Player.now` is exact. */
  moment: Moment | null;
  /** True while the old sound plays on because the audio for a change has not arrived yet. */
  isChanging: boolean;
  error: string | null;
}

/** Play, pause and seek over a drill. The position lives here, outside the audio context, and outlasts it. */
export class Player extends Store<PlayerState> {
  readonly device: AudioDevice;
  readonly #audio: DecodedAudio;
  #cursor: Cursor = BEGINNING;
  #playback: Playback | undefined;
  /** What the playback was started with. The state's drill may be newer. */
  #playedDrill: PlayableDrill | undefined;
  /** Stands for the start that is waiting for its audio. Anything that happens meanwhile replaces it. */
  #pendingStart: symbol | undefined;
  #stopWatching: (() => void) | undefined;

  constructor(audio: DecodedAudio, device = new AudioDevice()) {
    super({ owner: null, drill: null, status: 'paused', moment: null, isChanging: false, error: null });
    this.#audio = audio;
    this.device = device;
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
    const [before, drill] = [this.state.drill, drillOnGrid(changed)];
    if (!before) return;
    this.#cursor = carriedOver(this.#cursor, before, drill);
    this.#publish({ drill });
    if (this.state.status !== 'paused' && !soundsAlike(drill, before)) this.#start();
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
    this.#cursor = readyAt(this.#cursor);
    this.#publish({ status: 'loading', error: null });
    this.#start();
  }

  pause(): void {
    this.#cursor = readyAt(this.#cursorAt(this.device.heardTime));
    this.#silence();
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

  /** Lets a short sound be heard at once, over whatever is playing. Call it from a tap. */
  sample(buffer: AudioBuffer): void {
    const { input } = this.device.wake();
    const source = new AudioBufferSourceNode(input.context, { buffer });
    source.connect(input);
    source.start();
  }

  /** Fetches and decodes the beginning of a drill, so that it can start at once. */
  async prepare(drill: PlayableDrill, cursor = BEGINNING, stretchedBy = this.device.stretchedBy, seconds = 0) {
    for (const { url } of momentAt(drill, cursor)?.step.section.cues ?? [])
      this.#audio.load(url).catch(() => undefined);
    for (const url of openingFiles(drillOnGrid(drill), cursor, stretchedBy, seconds)) await this.#audio.load(url);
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
      const isLive = changesSpeed(drill) && this.device.stretchedBy === 'device' && (await speaker.stretchers.warmUp());
      const stretchedBy = isLive ? 'device' : 'server';
      const seconds = this.#playback ? HANDOVER_REACH_SECONDS : 0;
      if (this.#pendingStart === start)
        await this.prepare(drill, this.#cursorAt(this.device.heardTime), stretchedBy, seconds);
      if (this.#pendingStart === start) this.#takeOver(drill, speaker, stretchedBy);
    } catch (error) {
      if (this.#pendingStart === start) this.#fail(error);
    }
  }

  #takeOver(drill: PlayableDrill, speaker: Speaker, stretchedBy: StretchedBy): void {
    const startsAt = onGrid(speaker.input.context.currentTime + NOTICE_SECONDS);
    this.#cursor = cursorOnGrid(this.#cursorAt(startsAt));
    this.#playback?.stopAt(startsAt);

    const playback = new Playback({
      output: speaker.input,
      audio: this.#audio,
      stretcher: stretchedBy === 'device' ? speaker.stretchers.take() : undefined,
      steps: timeline(drill, this.#cursor),
      startsAt,
    });
    playback.finished.then(
      () => this.#playback === playback && this.#rewind(),
      (error) => this.#playback === playback && this.#fail(error),
    );
    [this.#playback, this.#playedDrill, this.#pendingStart] = [playback, drill, undefined];
    this.#publish({ status: 'playing' });
  }

  /** The place at a time on the audio clock, in terms of the newest drill. */
  #cursorAt(time: number): Cursor {
    const cursor = this.#playback?.momentAt(time)?.cursor;
    const { drill } = this.state;
    return cursor && drill && this.#playedDrill ? carriedOver(cursor, this.#playedDrill, drill) : this.#cursor;
  }

  #watch(): () => void {
    const letScreenSleep = keepScreenOn();
    // A page that is left may be kept frozen, and would go on with its countdown when it is returned to.
    const pause = () => this.pause();
    addEventListener('pagehide', pause);
    const timer = setInterval(() => {
      if (this.device.hasStalled()) {
        this.pause();
        this.device.discard();
        return;
      }
      const { status, moment, isChanging } = this.state;
      const isSounding = this.#playback !== undefined && this.device.heardTime < this.#playback.bookedUntil;
      const next = {
        status: isSounding ? 'playing' : 'loading',
        isChanging: isSounding && !!this.#pendingStart,
      } as const;
      const isNews =
        next.status !== status || next.isChanging !== isChanging || outlineOf(this.now()) !== outlineOf(moment);
      if (isNews) this.#publish(next);
    }, WATCH_MS);
    return () => {
      clearInterval(timer);
      letScreenSleep();
      removeEventListener('pagehide', pause);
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
      state.isChanging = false;
      this.#stopWatching?.();
      this.#stopWatching = undefined;
    }
    this.set({
      ...state,
      moment: this.#playback?.momentAt(this.device.heardTime) ?? momentAt(state.drill, this.#cursor),
    });
  }
}
