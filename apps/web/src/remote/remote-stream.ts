import type { SentRemoteEvent } from '@runthrough/shared/api';

const REOPEN_MS = 5000;

/** A roll call comes every 10 s, so a stream that is silent for this long has died without saying so. */
export const SILENT_FOR_TOO_LONG_MS = 25_000;

/** A Play that took effect much later than this would catch a class unready. */
export const COMMAND_PATIENCE_MS = 3000;

/** Follows what the account's players and remotes say. A player gives its id. Returns the way to stop. */
export function followRemote(onEvent: (event: SentRemoteEvent) => void, playerId?: string): () => void {
  let source: EventSource | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const connectIn = (delayMs: number) => {
    clearTimeout(timer);
    timer = setTimeout(connect, delayMs);
  };

  function connect(): void {
    source?.close();
    source = new EventSource(`/api/v1/me/players/events${playerId ? `?playerId=${playerId}` : ''}`);
    connectIn(SILENT_FOR_TOO_LONG_MS);
    source.onmessage = ({ data }) => {
      connectIn(SILENT_FOR_TOO_LONG_MS);
      onEvent(JSON.parse(data));
    };
    // The browser retries a dropped connection by itself, but not a refused one.
    source.onerror = () => source?.readyState === EventSource.CLOSED && connectIn(REOPEN_MS);
  }

  connect();
  return () => {
    clearTimeout(timer);
    source?.close();
  };
}
