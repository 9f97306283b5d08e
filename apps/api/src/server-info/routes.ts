import { ServerInfo } from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { hasAccounts } from '../accounts/first-account.ts';
import { assertHealthy } from './health.ts';

const tags = ['Server'];
const config = { isPublic: true };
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
      limits: services.config.limits,
    }),
  );
};
