import type { FastifyRequest } from 'fastify';

/** Where people reach this server, for links that are handed on. */
export function publicOriginOf({ server, headers, protocol, host }: FastifyRequest): string {
  // A browser's Origin has been checked against the host, and knows the scheme even behind a proxy that is not trusted.
  const checkedOrigin =
    URL.canParse(headers.origin ?? '') && new URL(headers.origin ?? '').host === host && headers.origin;
  return server.services.config.publicOrigin ?? (checkedOrigin || `${protocol}://${host}`);
}

/**
 * Browsers drop a Secure cookie on plain HTTP, and one server may be reached both ways. With LAN_HTTPS both ways have
 * one host, and a Secure cookie would keep a browser from ever signing in over plain HTTP again.
 */
export function needsSecureCookies({ server, headers, protocol, host }: FastifyRequest): boolean {
  if (server.services.config.tls === 'lan') return false;
  return (
    protocol === 'https' ||
    headers.origin?.startsWith('https:') ||
    server.services.config.publicOrigin === `https://${host}`
  );
}

/** Someone may have come by a name that the server's own certificate lacks. It always has the machine's addresses. */
export function secureOriginOf({ server, host, hostname, socket }: FastifyRequest): string {
  const { ownCertificate, services } = server;
  if (!ownCertificate || ownCertificate.names().includes(hostname)) return `https://${host}`;
  const address = socket.localAddress?.replace(/^::ffff:/, '') ?? hostname;
  const direct = `https://${address.includes(':') ? `[${address}]` : address}:${socket.localPort}`;
  return services.config.publicOrigin?.replace('http:', 'https:') ?? direct;
}
