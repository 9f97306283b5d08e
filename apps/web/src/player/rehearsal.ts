import { cuesOf, drillOf, evenGainOf, type Section, type Session } from '@runthrough/shared';
import type { PlayerSettings, Routine } from '@runthrough/shared/api';
import { preferences } from '../accounts/preferences.ts';
import type { PlayableSection } from '../audio/pieces.ts';
import type { PlayableDrill } from '../audio/playable-drill.ts';
import { knownGrid } from '../counts/grid-query.ts';
import { cachedRoutine } from '../routines/routine-query.ts';
import { trackOf } from '../songs/track-of.ts';
import { Store } from '../store.ts';
import { player } from './app-player.ts';
import { ownSound } from './own-sound.ts';
import { playerView } from './player-view.ts';
import { rememberedSession, rememberSession } from './remembered-settings.ts';
import { sourceOf } from './sections.ts';

const OWNER = 'rehearsal';

/** Sliders and points change many times a second, and the sound follows when they rest. A server is asked less often. */
const SETTLE_MS = { device: 60, server: 300 };
const FETCH_AHEAD_AFTER_MS = 400;

/** Joins what a person has chosen to rehearse, the routine as it is now, and the player. */
class Rehearsal extends Store<Session | null> {
  #settling: ReturnType<typeof setTimeout> | undefined;
  #fetchingAhead: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    super(null);
    preferences.subscribe(() => this.refresh());
    // One video often hands over to the next, and the song should not be heard in between.
    ownSound.subscribe(() => queueMicrotask(() => this.refresh()));
    let sectionId: string | undefined;
    player.subscribe(() => {
      const { owner, moment } = player.state;
      if (this.state && owner !== OWNER) this.set(null);
      if (this.state && moment?.step.section.id !== sectionId) this.#fetchAheadSoon();
      sectionId = moment?.step.section.id;
    });
  }

  get routine(): Routine | undefined {
    return this.state ? cachedRoutine(this.state.routineId) : undefined;
  }

  /** Plays a part or a whole routine, and shows the player. Call it from a tap. */
  open(routineId: string, targetId: string): void {
    this.cue(routineId, targetId);
    player.play();
    playerView.show('full');
  }

  /** Loads it, unless that is what the player is at. */
  cue(routineId: string, targetId: string): void {
    // A run that belongs to this part may have moved on to another.
    const isThere = targetId === routineId || targetId === player.now()?.step.section.id;
    if (this.state?.targetId !== targetId || !isThere) this.#load(cachedRoutine(routineId), targetId);
  }

  /** Goes to another part from its top, playing if the last one was. */
  switchTo(partId: string): void {
    const wasPlaying = player.state.status !== 'paused';
    this.#load(this.routine, partId);
    if (wasPlaying) player.play();
  }

  /** Changes and remembers settings without losing the place in the music. Another target brings its own settings. */
  change(changes: Partial<PlayerSettings>, targetId = this.state?.targetId): void {
    const { routine, state } = this;
    if (!routine || !state || !targetId) return;
    const before = targetId === state.targetId ? state : rememberedSession(routine, targetId);
    const session = { ...before, settings: { ...before.settings, ...changes } };
    rememberSession(session);
    this.#setAndSettle(session);
  }

  setDetour(detour: Session['detour']): void {
    if (this.state) this.#setAndSettle({ ...this.state, detour });
  }

  /** Brings the player in line with the settings and the routine, which may have been trimmed or lost a part. */
  refresh(): void {
    const { routine, state } = this;
    if (!routine || !state) return;
    const drill = drillNow(routine, state);
    if (!drill) {
      this.close();
      return;
    }
    player.update(drill);
    this.#fetchAheadSoon();
  }

  close(): void {
    if (this.state) player.unload();
  }

  #setAndSettle(session: Session): void {
    this.set(session);
    clearTimeout(this.#settling);
    if (player.state.status === 'paused') this.refresh();
    else this.#settling = setTimeout(() => this.refresh(), SETTLE_MS[player.device.stretchedBy]);
  }

  #load(routine: Routine | undefined, targetId: string): void {
    const session = routine && rememberedSession(routine, targetId);
    const drill = session && drillNow(routine, session);
    if (!drill) return;
    player.load(OWNER, drill);
    this.set(session);
    this.#fetchAheadSoon();
  }

  /** Gets ready what a tap on Play or on Next would need, once what is playing has had the network to itself. */
  #fetchAheadSoon(): void {
    clearTimeout(this.#fetchingAhead);
    // Should this fail, the tap tries again, and reports it then.
    this.#fetchingAhead = setTimeout(() => this.#fetchAhead().catch(() => undefined), FETCH_AHEAD_AFTER_MS);
  }

  async #fetchAhead(): Promise<void> {
    const { routine, state } = this;
    const { drill, moment } = player.state;
    if (!routine || !state || !drill || !moment) return;
    await player.prepare(drill, moment.cursor);

    const next = routine.parts[routine.parts.findIndex(({ id }) => id === moment.step.section.id) + 1];
    if (!next || this.state !== state) return;
    const inRun = drill.sections.filter(({ id }) => id === next.id);
    const nextDrill =
      inRun.length > 0 ? { ...drill, sections: inRun } : drillNow(routine, rememberedSession(routine, next.id));
    if (nextDrill) await player.prepare(nextDrill);
  }
}

function drillNow(routine: Routine, session: Session): PlayableDrill | null {
  const { tickSound, evensOutLoudness, playsCues } = preferences.state;
  const drill = drillOf(routine, session, tickSound, knownGrid);
  const video = ownSound.state;
  function mixed(section: Section): PlayableSection {
    const track = trackOf(routine, section);
    const source = sourceOf(
      track,
      routine.parts.find(({ id }) => id === section.id),
    );
    // A video's own sound could not be ducked under a cue.
    const isMuted = section.trackId === video?.trackId && video.partIds.includes(section.id);
    if (isMuted) return { ...section, source, isMuted };
    const gain = evensOutLoudness ? evenGainOf(track?.loudness ?? null) : 1;
    return { ...section, source, gain, cues: playsCues ? cuesOf(routine.recordings, section) : [] };
  }
  return drill && { ...drill, sections: drill.sections.map(mixed) };
}

export const rehearsal = new Rehearsal();
