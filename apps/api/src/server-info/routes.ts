import { ServerInfo } from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { hasAccounts } from '../accounts/first-account.ts';
import { downloadResponse } from '../http/openapi.ts';
import { Refusal } from '../http/refusal.ts';
import { assertHealthy } from './health.ts';

const tags = ['Server'];
const config = { isPublic: true };
const CERTIFICATE = 'application/x-x509-ca-cert';
const Healthy = z.object({ status: z.literal('ok') });

export const serverInfoRoutes: FastifyPluginAsyncZod = async (app) => {
  const { services } = app;

  app.get(
    '/health',
    { config, schema: { tags, summary: 'Check the database, queue and file store', response: { 200: Healthy } } },
    async () => {
      await assertHealthy(services);
      return { status: 'ok' } as const;
    },
  );

  app.get(
    '/server',
    { config, schema: { tags, summary: 'How to get an account here, and the limits', response: { 200: ServerInfo } } },
    async () => ({
      signup: services.config.signup,
      hasAccounts: await hasAccounts(services.db),
      singleSignOn: services.config.oidc ? { name: services.config.oidc.name } : null,
      https: services.config.tls ? { authorityFingerprint: app.authority?.fingerprint256 ?? null } : null,
      publicUrl: services.config.publicOrigin ?? null,
      limits: services.config.limits,
    }),
  );

  const summary = 'Get the certificate that a device has to trust, with LAN_HTTPS';
  app.get(
    '/server/certificate',
    { config, schema: { tags, summary, response: downloadResponse([CERTIFICATE]) } },
    async (_request, reply) => {
      if (!app.authority) throw new Refusal('not-found', 'This server has made no certificate of its own (LAN_HTTPS).');
      // An iPhone offers to install it only if it is not sent as an attachment.
      reply.type(CERTIFICATE).header('content-disposition', 'inline; filename="runthrough.crt"');
      return reply.send(Buffer.from(app.authority.toString()) as never);
    },
  );
};
