import { Health, HealthChecks, Problem, ServerInfo } from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { hasAccounts } from '../accounts/first-account.ts';
import { downloadResponse } from '../http/openapi.ts';
import { secureOriginOf } from '../http/public-address.ts';
import { Refusal } from '../http/refusal.ts';
import { checkHealth } from './health.ts';

const tags = ['Server'];
const config = { isPublic: true };
const CERTIFICATE = 'application/x-x509-ca-cert';
const Unhealthy = Problem.extend({ checks: HealthChecks });
const HEALTH_REPLIES = {
  200: Health,
  503: { description: 'A check has failed', content: { 'application/problem+json': { schema: Unhealthy } } },
};

export const serverInfoRoutes: FastifyPluginAsyncZod = async (app) => {
  const { services } = app;

  app.get(
    '/health',
    {
      config,
      schema: { tags, summary: 'Check the database, queue, file store and workers', response: HEALTH_REPLIES },
    },
    async (_request, reply) => {
      const { status, checks } = await checkHealth(services);
      if (status !== 'failed') return { status, checks };
      const failed = Object.entries(checks).flatMap(([name, check]) => (check.status === 'failed' ? [name] : []));
      const problem = { type: 'about:blank', title: 'Service Unavailable', status: 503, code: 'unavailable' };
      return reply
        .code(503)
        .type('application/problem+json')
        .send({ ...problem, detail: `Not working: ${failed.join(', ')}.`, checks });
    },
  );

  app.get(
    '/server',
    { config, schema: { tags, summary: 'How to get an account here, and the limits', response: { 200: ServerInfo } } },
    async (request) => ({
      signup: services.config.signup,
      hasAccounts: await hasAccounts(services.db),
      singleSignOn: services.config.oidc ? { name: services.config.oidc.name } : null,
      https: services.config.tls
        ? {
            origin: secureOriginOf(request),
            authorityFingerprint: app.ownCertificate?.authority.fingerprint256 ?? null,
          }
        : null,
      publicUrl: services.config.publicOrigin ?? null,
      limits: services.config.limits,
    }),
  );

  const summary = 'Get the certificate that a device has to trust, with LAN_HTTPS';
  app.get(
    '/server/certificate',
    { config, schema: { tags, summary, response: downloadResponse([CERTIFICATE]) } },
    async (_request, reply) => {
      if (!app.ownCertificate)
        throw new Refusal('not-found', 'This server has made no certificate of its own (LAN_HTTPS).');
      // An iPhone offers to install it only if it is not sent as an attachment.
      reply.type(CERTIFICATE).header('content-disposition', 'inline; filename="runthrough.crt"');
      return reply.send(Buffer.from(app.ownCertificate.authority.toString()) as never);
    },
  );
};
