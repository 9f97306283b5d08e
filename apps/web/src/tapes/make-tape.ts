import type { Tape } from '@runthrough/shared/api';
import { briefly, isPassingTrouble } from '../api/request.ts';

const ASK_EVERY_MS = 400;

/** Orders a tape or a show mix, and resolves when its file is there. A hiccup in the Wi-Fi only delays it. */
export async function makeTape(path: string, fields: object, signal: AbortSignal, onProgress: (tape: Tape) => void) {
  let tape = await briefly<Tape>('POST', path, fields);
  while (tape.status === 'processing') {
    signal.throwIfAborted();
    onProgress(tape);
    await new Promise((resolve) => setTimeout(resolve, ASK_EVERY_MS));
    const before = tape;
    tape = await briefly<Tape>('GET', `/tapes/${tape.id}`).catch((error) =>
      isPassingTrouble(error) ? before : Promise.reject(error),
    );
  }
  signal.throwIfAborted();
  if (tape.error) throw new Error(tape.error.message);
  return tape;
}
