import { ApiError } from '../api/request.ts';

/** Posts one file as multipart. It is not `fetch`, which cannot say how much has left the device. */
export function sendFile<Reply>(url: string, file: File, signal: AbortSignal, onSent: (bytes: number) => void) {
  return new Promise<Reply>((resolve, reject) => {
    signal.throwIfAborted();
    const form = new FormData();
    form.append('file', file);
    const request = new XMLHttpRequest();
    request.open('POST', url);
    request.responseType = 'json';
    request.upload.onprogress = ({ loaded }) => onSent(loaded);
    request.onload = () =>
      request.status < 300 ? resolve(request.response) : reject(ApiError.fromReply(request.status, request.response));
    request.onerror = () => reject(ApiError.unreachable());
    request.onabort = () => reject(signal.reason);
    signal.addEventListener('abort', () => request.abort());
    request.send(form);
  });
}
