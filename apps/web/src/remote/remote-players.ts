import type { NowPlaying, RemoteCommand } from '@runthrough/shared/api';
import { briefly } from '../api/request.ts';
import { withItem } from '../routines/routine-query.ts';
import { Store } from '../store.ts';
import { showError, tell } from '../ui/toasts.tsx';
import { COMMAND_PATIENCE_MS, followRemote, SILENT_FOR_TOO_LONG_MS } from './remote-stream.ts';

export interface RemotePlayer {
  id: string;
  deviceName: string;
  nowPlaying: NowPlaying | null;
  heardAtMs: number;
}

/** The players on this account's devices that take commands. */
class RemotePlayers extends Store<RemotePlayer[]> {
  /** Returns the way to stop. */
  follow(): () => void {
    const drop = (isGone: (player: RemotePlayer) => boolean) =>
      this.state.some(isGone) && this.set(this.state.filter((player) => !isGone(player)));
    const connect = () =>
      followRemote((event) => {
        if (event.type === 'left') drop(({ id }) => id === event.playerId);
        if (event.type !== 'report') return;
        const { playerId: id, deviceName, nowPlaying } = event;
        this.set(withItem(this.state, { id, deviceName, nowPlaying, heardAtMs: Date.now() }));
      });
    let disconnect = connect();
    // A phone that wakes has missed things, and a new stream has every player report.
    function reconnect(): void {
      if (document.hidden) return;
      disconnect();
      disconnect = connect();
    }
    document.addEventListener('visibilitychange', reconnect);
    const timer = setInterval(() => drop(({ heardAtMs }) => Date.now() - heardAtMs > SILENT_FOR_TOO_LONG_MS), 1000);
    return () => {
      document.removeEventListener('visibilitychange', reconnect);
      clearInterval(timer);
      disconnect();
      this.set([]);
    };
  }
}

export const remotePlayers = new RemotePlayers([]);

/** A player reports after every command that it has carried out. */
export async function command(playerId: string, fields: RemoteCommand): Promise<void> {
  const sentAtMs = Date.now();
  function expectReport(): void {
    const player = remotePlayers.state.find(({ id }) => id === playerId);
    if (player && player.heardAtMs < sentAtMs) tell(`${player.deviceName} did not answer. Check its connection.`);
  }
  await briefly('POST', `/me/players/${playerId}/commands`, fields, COMMAND_PATIENCE_MS).then(
    () => setTimeout(expectReport, COMMAND_PATIENCE_MS),
    showError,
  );
}

/** Where the music has got to since the last report. */
export function positionOf(
  { positionSeconds, untilSeconds, status, speedPercent }: NowPlaying,
  heardAtMs: number,
): number {
  const playedSeconds = status === 'playing' ? ((Date.now() - heardAtMs) / 1000) * (speedPercent / 100) : 0;
  return Math.max(positionSeconds, Math.min(untilSeconds, positionSeconds + playedSeconds));
}
