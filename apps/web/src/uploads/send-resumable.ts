import { ApiError } from '../api/request.ts';

/** Tunnels and proxies often refuse a request of 100 MB, and some one of 50. */
const CHUNK_BYTES = 16 * 1024 * 1024;

/** Some ten minutes in all, for a restart of the server or a walk out of the Wi-Fi. Any progress starts them anew. */
const RETRY_DELAYS_MS = [0, 1000, 2000, 3000, 5000, ...Array<number>(60).fill(10_000)];

/** Where a file is going: to a part as a video, to a routine as a song, or to a troupe as a recording. */
export type Purpose = { partId: string } | { routineId: string } | { troupeId: string };

/** Sends a file in chunks, and returns the id of the finished upload. The same file, chosen again, goes on from where it stopped. */
export async function sendResumable(
  file: File,
  purpose: Purpose,
  signal: AbortSignal,
  onSent: (bytes: number) => void,
) {
  const { Upload, DetailedError } = await import('tus-js-client').catch(() => Promise.reject(ApiError.unreachable()));
  const statusOf = (error: Error) =>
    (error instanceof DetailedError ? error.originalResponse?.getStatus() : undefined) ?? 0;

  return new Promise<string>((resolve, reject) => {
    const upload = new Upload(file, {
      endpoint: '/api/v1/uploads',
      metadata: { filename: file.name, ...purpose },
      chunkSize: CHUNK_BYTES,
      retryDelays: RETRY_DELAYS_MS,
      fingerprint: async () =>
        ['runthrough', ...Object.values(purpose), file.name, file.size, file.lastModified].join('/'),
      onProgress: onSent,
      // 409 and 423 mean that an earlier try of the chunk is still being written.
      onShouldRetry: (error) => [0, 409, 423, 502, 503, 504].includes(statusOf(error)),
      // The library would take a proxy's word that the server is down for the loss of the upload, and start again.
      onAfterResponse(request, response) {
        if (request.getMethod() === 'HEAD' && response.getStatus() >= 500) throw ApiError.unreachable();
      },
      onSuccess: () => resolve(upload.url?.split('/').at(-1) ?? ''),
      onError(error) {
        const body = error instanceof DetailedError ? error.originalResponse?.getBody() : undefined;
        reject(statusOf(error) ? ApiError.fromReply(statusOf(error), parsed(body)) : ApiError.unreachable());
      },
    });
    signal.addEventListener('abort', () => {
      upload.abort(true).catch(() => undefined);
      reject(signal.reason);
    });
    upload
      .findPreviousUploads()
      .then((earlier) => {
        signal.throwIfAborted();
        const latest = earlier.toSorted((a, b) => Date.parse(b.creationTime) - Date.parse(a.creationTime))[0];
        if (latest) upload.resumeFromPreviousUpload(latest);
        upload.start();
      })
      .catch(reject);
  });
}

function parsed(json: string | undefined): unknown {
  try {
    return JSON.parse(json ?? '');
  } catch {
    return null;
  }
}
