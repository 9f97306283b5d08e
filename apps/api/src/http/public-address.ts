import type { FastifyRequest } from 'fastify';

/** Where people reach this server, for links that are handed on. */
export function publicOriginOf({ server, headers, protocol, host }: FastifyRequest): string {
  // A browser's Origin has been checked against the host, and knows the scheme even behind a proxy that is not trusted.
  const checkedOrigin =
    URL.canParse(headers.origin ?? '') && new URL(headers.origin ?? '').host === host && headers.origin;
  return server.services.config.publicOrigin ?? (checkedOrigin || `${protocol}://${host}`);
}

/** Browsers drop a Secure cookie on plain HTTP, and one server may be reached both ways. */
export function isOverHttps({ server, headers, protocol, host }: FastifyRequest): boolean {
  return (
    protocol === 'https' ||
    headers.origin?.startsWith('https:') ||
    server.services.config.publicOrigin === `https://${host}`
  );
}
