import type { FastifyRequest } from 'fastify';
import { Refusal } from './refusal.ts';

const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS'];

/**
 * Stops a page on another site from making changes with a visitor's cookie. Browsers name the page's origin on
 * every such request and scripts need not, so a request without one passes.
 */
export async function refuseForeignOrigins(request: FastifyRequest): Promise<void> {
  const { origin } = request.headers;
  if (SAFE_METHODS.includes(request.method) || origin === undefined) return;
  const { publicOrigin } = request.server.services.config;
  if (origin === publicOrigin) return;
  // Some proxies pass on an X-Forwarded-Host that the client made up. With a public address, there is no need for it.
  const host = publicOrigin ? request.headers.host : request.host;
  // The scheme is left out: a proxy that ends TLS hides it.
  if (URL.canParse(origin) && new URL(origin).host === host) return;
  throw new Refusal(
    'foreign-origin',
    'This request came from another site. If the server is behind a proxy, set PUBLIC_URL to its address.',
  );
}
