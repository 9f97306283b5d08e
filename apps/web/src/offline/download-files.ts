import { noteConnection } from '../api/connection.ts';
import { ApiError, fetchOk } from '../api/request.ts';
import type { KeptCopy } from './kept-copy.ts';
import type { KeptFile } from './kept-files.ts';

/** Browsers allow six connections to a server, and the player needs some. */
const AT_ONCE = 2;

/** Longer than the server may take to cut a file. */
const STALLED_MS = 40_000;

/** Adds files to a copy. One that the server refuses does not hold up the others, but the whole then rejects. */
export async function downloadFiles(
  copy: KeptCopy,
  files: KeptFile[],
  signal: AbortSignal,
  onProgress: (doneBytes: number) => void,
): Promise<void> {
  const waiting = [...files];
  const failures: unknown[] = [];
  let doneBytes = 0;

  async function downloadInTurn(): Promise<void> {
    for (let file = waiting.shift(); file; file = waiting.shift()) {
      let left = file.bytes;
      const credit = (bytes: number) => {
        doneBytes += Math.min(left, bytes);
        left -= Math.min(left, bytes);
        onProgress(doneBytes);
      };
      await download(copy, file.url, signal, credit).then(
        () => credit(left),
        (error) => {
          failures.push(error);
          if (!(error instanceof ApiError && error.status > 0)) waiting.length = 0;
        },
      );
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, downloadInTurn));
  if (failures.length > 0) throw failures[0];
}

async function download(copy: KeptCopy, url: string, signal: AbortSignal, onBytes: (bytes: number) => void) {
  signal.throwIfAborted();
  const ending = new AbortController();
  const end = () => ending.abort();
  signal.addEventListener('abort', end);
  let stalled = setTimeout(end, STALLED_MS);
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      clearTimeout(stalled);
      stalled = setTimeout(end, STALLED_MS);
      onBytes(chunk.length);
      output.enqueue(chunk);
    },
  });

  try {
    const { body, headers } = await fetchOk(url, { signal: ending.signal, cache: 'no-store' });
    const type = headers.get('content-type') ?? '';
    // A guest network's sign-in page answers every address.
    if (type.startsWith('text/html')) throw ApiError.unreachable();
    // A proxy that compresses gives the length of what it sent, not of the file.
    const length = !headers.has('content-encoding') && headers.get('content-length');
    const kept = { 'content-type': type, 'accept-ranges': 'bytes', ...(length && { 'content-length': length }) };
    await copy.add(url, new Response(body?.pipeThrough(counter), { headers: kept }));
  } catch (error) {
    const isKnown = error instanceof ApiError || (error instanceof Error && error.name === 'QuotaExceededError');
    if (!signal.aborted && (!isKnown || (error instanceof ApiError && error.status === 0))) noteConnection(false);
    throw isKnown ? error : ApiError.unreachable();
  } finally {
    clearTimeout(stalled);
    signal.removeEventListener('abort', end);
  }
}
