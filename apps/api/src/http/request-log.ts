import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { FastifyRequest } from 'fastify';

/** What is logged of a request. A link's token is its key, and a query may hold a sign-in code or a search. */
export function loggedRequest({ method, url, ip, routeOptions }: FastifyRequest) {
  const [path = ''] = url.split('?');
  // A path that no route knows may be a mistyped link.
  const isSecret = routeOptions.url === undefined || routeOptions.url.includes(':token');
  return { method, url: isSecret ? (routeOptions.url ?? path.replace(/[^/]{20,}/g, '…')) : path, remoteAddress: ip };
}

/** One that a proxy has given is kept, so that both logs can be read together. */
export function requestIdOf({ headers }: IncomingMessage): string {
  const given = headers['x-request-id'];
  return typeof given === 'string' && /^[\w-]{8,64}$/.test(given) ? given : randomUUID();
}
