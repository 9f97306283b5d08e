import { connection, noteConnection } from '../api/connection.ts';
import { isPassingTrouble } from '../api/request.ts';

/** Bad Wi-Fi more often hangs than fails. */
const PATIENCE_MS = 2500;

/** The server's answer, or what is on the device when the server fails or keeps someone waiting. */
export async function orKept<Value>(live: Promise<Value>, readKept: () => Promise<Value | undefined>): Promise<Value> {
  const waited = new Promise<undefined>((resolve) => setTimeout(resolve, connection.state ? PATIENCE_MS : 0));
  const answered = live.then(
    () => true,
    (error) => !isPassingTrouble(error),
  );
  if (await Promise.race([answered, waited])) return live;
  const kept = await readKept().catch(() => undefined);
  if (kept === undefined) return live;
  // Everything is read again once the server answers.
  noteConnection(false);
  return kept;
}
