import { fromNodeHeaders } from 'better-auth/node';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { CLIENT_ADDRESS_HEADER } from './auth.ts';

export function authHeaders(request: FastifyRequest): Headers {
  const { cookie, authorization, 'user-agent': userAgent } = request.headers;
  return fromNodeHeaders({ cookie, authorization, 'user-agent': userAgent, [CLIENT_ADDRESS_HEADER]: request.ip });
}

/** Browsers drop a Secure cookie on plain HTTP, so it is only marked so on a secure connection. */
export function forwardCookies(from: Headers, reply: FastifyReply): void {
  const { protocol, host, headers, server } = reply.request;
  const isSecure =
    protocol === 'https' ||
    headers.origin?.startsWith('https:') ||
    server.services.config.publicOrigin === `https://${host}`;
  for (const cookie of from.getSetCookie()) reply.header('set-cookie', isSecure ? `${cookie}; Secure` : cookie);
}
