import type { Problem } from '@runthrough/shared/api';
import { noteConnection } from './connection.ts';

/** Its message is fit to show. A status of 0 means that the server was not reached. */
export class ApiError extends Error {
  readonly status: number;
  readonly code: string;
  /** With `stale-edit`: the texts as someone else has left them. */
  readonly current: Problem['current'];

  constructor({ status, code, detail, current }: Omit<Problem, 'type' | 'title'>) {
    super(detail);
    this.status = status;
    this.code = code;
    this.current = current;
  }

  static unreachable(): ApiError {
    return new ApiError({
      status: 0,
      code: 'unreachable',
      detail: 'The server cannot be reached. This needs a connection.',
    });
  }

  /** A proxy in front of the server answers with pages of its own, not with problems. */
  static fromReply(status: number, body: unknown): ApiError {
    if (body && typeof body === 'object' && 'detail' in body) return new ApiError(body as Problem);
    const detail =
      status === 413
        ? 'This file is larger than the proxy in front of the server lets through.'
        : `The server is not answering properly (error ${status}). Try again in a moment.`;
    return new ApiError({ status, code: 'unknown', detail });
  }
}

/** True when the same request may well succeed a little later. */
export function isPassingTrouble(error: unknown): boolean {
  return isServerAway(error) || (error instanceof ApiError && error.status >= 500);
}

/** A proxy or a guest network may answer for a server that it cannot reach, and with any status. */
function isServerAway(error: unknown): boolean {
  return error instanceof ApiError && ['unreachable', 'unknown'].includes(error.code) && error.status !== 413;
}

export function currentTextsOf(error: unknown): Problem['current'] {
  return error instanceof ApiError ? error.current : undefined;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : 'Something went wrong. Try again.';
}

/** A visitor's page has the policy `no-referrer`, under which some browsers send `Origin: null`. This keeps its token in too. */
const NO_PATH_IN_REFERRER = { referrerPolicy: 'strict-origin' } as const;

export async function fetchOk(url: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, { ...NO_PATH_IN_REFERRER, ...init }).catch(rethrowAsUnreachable);
  if (!response.ok) throw ApiError.fromReply(response.status, await response.json().catch(() => null));
  return response;
}

export async function fetchBytes(url: string, signal?: AbortSignal): Promise<ArrayBuffer> {
  return (await fetchOk(url, { signal })).arrayBuffer().catch(rethrowAsUnreachable);
}

function rethrowAsUnreachable(error: unknown): never {
  throw error instanceof DOMException && error.name === 'AbortError' ? error : ApiError.unreachable();
}

/** Browsers finish a request after its page has closed only while all such bodies together stay under 64 kB. */
const KEEPALIVE_CHARACTERS = 15_000;

export async function request<Reply>(
  method: string,
  url: string,
  fields?: object,
  signal?: AbortSignal,
): Promise<Reply> {
  const body = fields && JSON.stringify(fields);
  try {
    const response = await fetchOk(url, {
      ...{ method, body, signal },
      headers: body ? { 'content-type': 'application/json' } : {},
      keepalive: ['PATCH', 'PUT'].includes(method) && (body?.length ?? 0) < KEEPALIVE_CHARACTERS,
    });
    const reply = response.status === 204 ? undefined : await response.json().catch(rethrowAsUnreachable);
    noteConnection(true);
    return reply;
  } catch (error) {
    if (error instanceof ApiError) noteConnection(!isServerAway(error));
    throw error;
  }
}

/** Bad Wi-Fi more often hangs than fails. Whatever holds up later requests gives up after this long. */
const PATIENCE_MS = 10_000;

export function briefly<Reply>(
  method: string,
  path: string,
  fields?: object,
  patienceMs = PATIENCE_MS,
): Promise<Reply> {
  return request(method, `/api/v1${path}`, fields, AbortSignal.timeout(patienceMs));
}

export const api = {
  get: <Reply>(path: string) => request<Reply>('GET', `/api/v1${path}`),
  post: <Reply>(path: string, fields?: object) => request<Reply>('POST', `/api/v1${path}`, fields),
  put: <Reply>(path: string, fields: object) => request<Reply>('PUT', `/api/v1${path}`, fields),
  patch: <Reply>(path: string, fields: object) => request<Reply>('PATCH', `/api/v1${path}`, fields),
  delete: (path: string, fields?: object) => request<void>('DELETE', `/api/v1${path}`, fields),
};
