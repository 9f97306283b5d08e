import cookie from '@fastify/cookie';
import multipart from '@fastify/multipart';
import fastifyStatic from '@fastify/static';
import type { Services } from '@runthrough/server';
import Fastify, { type FastifyBaseLogger, type FastifyInstance, LogController } from 'fastify';
import { serializerCompiler, validatorCompiler } from 'fastify-type-provider-zod';
import { createAuth } from './accounts/auth.ts';
import { authRoutes } from './accounts/auth-routes.ts';
import { meRoutes } from './accounts/me-routes.ts';
import { requireSignIn } from './accounts/require-sign-in.ts';
import { adminRoutes } from './admin/routes.ts';
import { archiveRoutes } from './archive/routes.ts';
import { assignmentRoutes } from './assignments/routes.ts';
import { commentRoutes } from './comments/routes.ts';
import { eventRoutes } from './events/routes.ts';
import { folderRoutes } from './folders/routes.ts';
import { gridRoutes } from './grids/routes.ts';
import { redirectToHttps } from './http/https-only.ts';
import { registerOpenApi } from './http/openapi.ts';
import { answerWithProblem } from './http/problem-reply.ts';
import { registerRateLimits } from './http/rate-limits.ts';
import { loggedRequest, requestIdOf } from './http/request-log.ts';
import { refuseForeignOrigins } from './http/same-origin.ts';
import { registerSecurityHeaders } from './http/security-headers.ts';
import { libraryRoutes } from './library/routes.ts';
import { markerRoutes } from './markers/routes.ts';
import { moveTypeRoutes } from './move-types/routes.ts';
import { moveRoutes } from './moves/routes.ts';
import { partRoutes } from './parts/routes.ts';
import { playerRoutes } from './player/routes.ts';
import { progressRoutes } from './progress/routes.ts';
import { linkPageRoutes } from './published/link-page.ts';
import { publishedMediaRoutes } from './published/media-routes.ts';
import { publishedRoutes } from './published/routes.ts';
import { recordingRoutes } from './recordings/routes.ts';
import { remoteRoutes } from './remote/routes.ts';
import { routineRoutes } from './routines/routes.ts';
import type { OwnCertificate } from './scope.ts';
import { serverInfoRoutes } from './server-info/routes.ts';
import { shareRoutes } from './shares/routes.ts';
import { singleSignOnRoutes } from './single-sign-on/routes.ts';
import { tapeRoutes } from './tapes/routes.ts';
import { trackMediaRoutes } from './tracks/media-routes.ts';
import { trackRoutes } from './tracks/routes.ts';
import { troupeRoutes } from './troupes/routes.ts';
import { uploadRoutes } from './uploads/routes.ts';
import { videoRoutes } from './videos/routes.ts';
import { serveWebClient } from './web/web-client.ts';

export interface AppOptions {
  services: Services;
  authSecret: string;
  version: string;
  /** The folder of the built web client. */
  webRoot: string;
  ownCertificate?: OwnCertificate;
}

const V1_ROUTES = [
  serverInfoRoutes,
  meRoutes,
  troupeRoutes,
  routineRoutes,
  trackRoutes,
  trackMediaRoutes,
  gridRoutes,
  partRoutes,
  videoRoutes,
  recordingRoutes,
  tapeRoutes,
  uploadRoutes,
  moveRoutes,
  markerRoutes,
  moveTypeRoutes,
  folderRoutes,
  libraryRoutes,
  archiveRoutes,
  playerRoutes,
  assignmentRoutes,
  commentRoutes,
  progressRoutes,
  shareRoutes,
  publishedRoutes,
  publishedMediaRoutes,
  eventRoutes,
  remoteRoutes,
  adminRoutes,
];

export async function buildApp(options: AppOptions): Promise<FastifyInstance> {
  const { services, authSecret, version, webRoot, ownCertificate } = options;
  const app = Fastify({
    loggerInstance: services.log.child({}, { serializers: { req: loggedRequest } }) as FastifyBaseLogger,
    trustProxy: services.config.trustedProxies.length > 0 && services.config.trustedProxies,
    // Event streams and stalled downloads never end by themselves.
    forceCloseConnections: true,
    genReqId: requestIdOf,
    logController: new LogController({ requestIdLogLabel: 'requestId' }),
    frameworkErrors: answerWithProblem,
  });
  app.decorate('services', services);
  app.decorate('authSecret', authSecret);
  app.decorate('ownCertificate', ownCertificate);
  app.setValidatorCompiler(validatorCompiler);
  app.setSerializerCompiler(serializerCompiler);
  app.setErrorHandler(answerWithProblem);

  app.addHook('onRequest', async ({ id }, reply) => void reply.header('x-request-id', id));
  const { metricsToken } = services.config;
  if (metricsToken) (await import('./server-info/metrics.ts')).registerMetrics(app, metricsToken);
  await registerSecurityHeaders(app, webRoot);
  await registerRateLimits(app);
  await registerOpenApi(app, version);
  await app.register(cookie, { secret: authSecret });
  await app.register(multipart);
  await app.register(fastifyStatic, { serve: false });
  app.addHook('onRequest', redirectToHttps);
  app.addHook('onRequest', refuseForeignOrigins);

  const auth = createAuth(services, authSecret);
  for (const routes of [authRoutes, singleSignOnRoutes]) await app.register(routes, { prefix: '/api/auth', auth });
  await app.register(
    async (v1) => {
      requireSignIn(v1, auth);
      for (const routes of V1_ROUTES) await v1.register(routes);
    },
    { prefix: '/api/v1' },
  );
  await app.register(linkPageRoutes, { webRoot });
  await serveWebClient(app, webRoot);
  await services.events.listen();
  return app;
}
