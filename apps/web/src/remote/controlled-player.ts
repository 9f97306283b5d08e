import { isWholeRoutine, passCount } from '@runthrough/shared';
import type { NowPlaying, RemoteCommand } from '@runthrough/shared/api';
import { newId } from '../api/new-id.ts';
import { queryClient } from '../api/query-client.ts';
import { briefly } from '../api/request.ts';
import { keepScreenOn } from '../audio/platform.ts';
import { secondsOf, secondsToWait } from '../audio/playable-drill.ts';
import { player } from '../player/app-player.ts';
import { goToNeighbour, jumpTo, playFromTheTop, setSpeed, skip } from '../player/commands.ts';
import { playerView } from '../player/player-view.ts';
import { rehearsal } from '../player/rehearsal.ts';
import { routineQuery } from '../routines/routine-query.ts';
import { Store } from '../store.ts';
import { showError } from '../ui/toasts.tsx';
import { Lateness } from './lateness.ts';
import { COMMAND_PATIENCE_MS, followRemote } from './remote-stream.ts';

/** Whether this page's player takes commands from the account's other devices. It does until the page is closed. */
class ControlledPlayer extends Store<boolean> {
  #releases: (() => void)[] = [];

  /** Call it from a tap: a command could not wake the speaker. */
  turnOn(): void {
    if (this.state) return;
    player.device.wake();
    const id = newId();
    const report = reporterOf(id);
    const lateness = new Lateness();
    const stopFollowing = followRemote((event) => {
      if (event.type === 'roll-call') {
        lateness.learnFrom(event.sentAtMs);
        report();
      }
      if (event.type === 'command' && event.playerId === id && lateness.msOf(event.sentAtMs) < COMMAND_PATIENCE_MS)
        obey(event.command).catch(showError).then(report);
    }, id);
    this.#releases = [stopFollowing, player.subscribe(report), rehearsal.subscribe(report), keepScreenOn()];
    this.set(true);
  }

  turnOff(): void {
    for (const release of this.#releases.splice(0)) release();
    this.set(false);
  }
}

/** Reports go one at a time, so that they arrive in order. What happens meanwhile makes one more. */
function reporterOf(playerId: string): () => void {
  let turn: Promise<unknown> = Promise.resolve();
  let isDue = false;
  function send() {
    isDue = false;
    // One that is lost is made up for at the next roll call.
    return (
      controlledPlayer.state &&
      briefly('PUT', `/me/players/${playerId}`, { nowPlaying: nowPlaying() }).catch(() => undefined)
    );
  }
  return () => {
    if (!isDue) turn = turn.then(send);
    isDue = true;
  };
}

function nowPlaying(): NowPlaying | null {
  const [session, { drill, status, error }, moment] = [rehearsal.state, player.state, player.now()];
  if (!session || !drill || !moment) return null;
  const { step, cursor } = moment;
  const positionSeconds = secondsOf(moment);
  return {
    ...{ status, error, positionSeconds },
    routineId: session.routineId,
    partId: step.section.id,
    isWholeRoutine: isWholeRoutine(session),
    phase: cursor.phase,
    pass: cursor.pass + 1,
    passes: passCount(drill),
    speedPercent: step.speedPercent,
    untilSeconds: step.phase === 'music' ? step.range.endSeconds : positionSeconds,
    waitSeconds: secondsToWait(moment),
  };
}

const SIMPLE_COMMANDS = {
  play: () => player.play(),
  pause: () => player.pause(),
  'from-the-top': playFromTheTop,
  previous: () => goToNeighbour(-1),
  next: () => goToNeighbour(1),
  back: () => skip(-1),
  forward: () => skip(1),
};

async function obey(command: RemoteCommand): Promise<void> {
  switch (command.action) {
    case 'load': {
      await queryClient.fetchQuery(routineQuery(command.routineId));
      const wasPlaying = player.state.status !== 'paused';
      rehearsal.cue(command.routineId, command.partId ?? command.routineId);
      if (wasPlaying) player.play();
      if (playerView.state.size === 'mini') playerView.show('full');
      return;
    }
    case 'seek':
      return jumpTo(command.positionSeconds);
    case 'set-speed':
      return setSpeed(command.speedPercent);
    default:
      // A newer remote may know more.
      SIMPLE_COMMANDS[command.action]?.();
  }
}

export const controlledPlayer = new ControlledPlayer(false);
