import multipart from '@fastify/multipart';
import fastifyStatic from '@fastify/static';
import type { Services } from '@runthrough/server';
import Fastify, { type FastifyBaseLogger, type FastifyInstance } from 'fastify';
import { serializerCompiler, validatorCompiler } from 'fastify-type-provider-zod';
import { createAuth } from './accounts/auth.ts';
import { authRoutes } from './accounts/auth-routes.ts';
import { meRoutes } from './accounts/me-routes.ts';
import { requireSignIn } from './accounts/require-sign-in.ts';
import { archiveRoutes } from './archive/routes.ts';
import { eventRoutes } from './events/routes.ts';
import { folderRoutes } from './folders/routes.ts';
import { registerOpenApi } from './http/openapi.ts';
import { answerWithProblem } from './http/problem-reply.ts';
import { registerRateLimits } from './http/rate-limits.ts';
import { refuseForeignOrigins } from './http/same-origin.ts';
import { registerSecurityHeaders } from './http/security-headers.ts';
import { libraryRoutes } from './library/routes.ts';
import { markerRoutes } from './markers/routes.ts';
import { moveTypeRoutes } from './move-types/routes.ts';
import { moveRoutes } from './moves/routes.ts';
import { partRoutes } from './parts/routes.ts';
import { playerRoutes } from './player/routes.ts';
import { routineRoutes } from './routines/routes.ts';
import { serverInfoRoutes } from './server-info/routes.ts';
import { trackMediaRoutes } from './tracks/media-routes.ts';
import { trackRoutes } from './tracks/routes.ts';
import { serveWebClient } from './web/web-client.ts';

export interface AppOptions {
  services: Services;
  authSecret: string;
  version: string;
  /** The folder of the built web client. */
  webRoot: string;
}

const V1_ROUTES = [
  serverInfoRoutes,
  routineRoutes,
  trackRoutes,
  trackMediaRoutes,
  partRoutes,
  moveRoutes,
  markerRoutes,
  moveTypeRoutes,
  folderRoutes,
  libraryRoutes,
  archiveRoutes,
  playerRoutes,
  eventRoutes,
];

export async function buildApp({ services, authSecret, version, webRoot }: AppOptions): Promise<FastifyInstance> {
  const app = Fastify({
    loggerInstance: services.log as FastifyBaseLogger,
    trustProxy: services.config.trustedProxies.length > 0 && services.config.trustedProxies,
    // Event streams and stalled downloads never end by themselves.
    forceCloseConnections: true,
    frameworkErrors: answerWithProblem,
  });
  app.decorate('services', services);
  app.setValidatorCompiler(validatorCompiler);
  app.setSerializerCompiler(serializerCompiler);
  app.setErrorHandler(answerWithProblem);

  await registerSecurityHeaders(app, webRoot);
  await registerRateLimits(app);
  await registerOpenApi(app, version);
  await app.register(multipart);
  await app.register(fastifyStatic, { serve: false });
  app.addHook('onRequest', refuseForeignOrigins);

  const auth = createAuth(services, authSecret);
  await app.register(authRoutes, { prefix: '/api/auth', auth, authSecret });
  await app.register(
    async (v1) => {
      requireSignIn(v1, auth);
      await v1.register(meRoutes, { auth });
      for (const routes of V1_ROUTES) await v1.register(routes);
    },
    { prefix: '/api/v1' },
  );
  await serveWebClient(app, webRoot);
  await services.events.listen();
  return app;
}
