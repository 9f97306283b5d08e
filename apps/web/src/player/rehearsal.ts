import { PLAIN_LOOP } from '@runthrough/shared';
import type { Part, Routine } from '@runthrough/shared/api';
import type { PlayableDrill } from '../audio/playable-drill.ts';
import { cachedRoutine } from '../routines/routine-query.ts';
import { Store } from '../store.ts';
import { player, sectionOfPart } from './app-player.ts';
import { playerView } from './player-view.ts';

const OWNER = 'rehearsal';

/** Which part of which routine the player is on. */
class Rehearsal extends Store<{ routineId: string; partId: string } | null> {
  constructor() {
    super(null);
    player.subscribe(() => this.state && player.state.owner !== OWNER && this.set(null));
  }

  /** Plays a part, and shows the player. Call it from a tap. */
  open(part: Part): void {
    if (this.state?.partId !== part.id) this.switchTo(part);
    player.play();
    playerView.show('full');
  }

  switchTo({ id: partId, routineId }: Part): void {
    const routine = cachedRoutine(routineId);
    const drill = routine && drillOf(routine, partId);
    if (!drill) return;
    const wasPlaying = this.state && player.state.status !== 'paused';
    player.load(OWNER, drill);
    this.set({ routineId, partId });
    if (wasPlaying) player.play();
  }

  /** Follows edits to the routine, such as a trim or a deletion. */
  follow(routine: Routine): void {
    if (this.state?.routineId !== routine.id) return;
    const drill = drillOf(routine, this.state.partId);
    if (drill) player.update(drill);
    else this.close();
  }

  close(): void {
    if (this.state) player.unload();
  }
}

export const rehearsal = new Rehearsal();

function drillOf(routine: Routine, partId: string): PlayableDrill | undefined {
  const part = routine.parts.find(({ id }) => id === partId);
  const track = routine.tracks.find(({ id }) => id === part?.trackId);
  return part && track && { ...PLAIN_LOOP, sections: [sectionOfPart(part, track)] };
}
