import type { FastifyReply, FastifyRequest } from 'fastify';

/** With a certificate that everybody trusts, nothing needs plain HTTP but a health check. */
export async function redirectToHttps(request: FastifyRequest, reply: FastifyReply) {
  const { tls, publicOrigin } = request.server.services.config;
  if (typeof tls !== 'object' || request.protocol === 'https' || request.url === '/api/v1/health') return;
  const origin = publicOrigin?.startsWith('https:') ? publicOrigin : `https://${request.host}`;
  // Browsers would remember a permanent one, even once the certificate has been taken away.
  return reply.redirect(`${origin}${request.url.startsWith('/') ? request.url : '/'}`, 307);
}
