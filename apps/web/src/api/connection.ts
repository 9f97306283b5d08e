import { Store } from '../store.ts';

/** Whether the server answered when it was last asked. The browser's own idea of being online says little in a studio. */
export const connection = new Store(true);

export function noteConnection(isConnected: boolean): void {
  if (isConnected !== connection.state) connection.set(isConnected);
}
