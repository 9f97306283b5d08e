import type { FastifyInstance } from 'fastify';
import { Refusal } from '../http/refusal.ts';
import type { Auth } from './auth.ts';
import { callOf, relay } from './auth-headers.ts';

/** Makes sign-in the default. It is checked before any of the body is read, so a stranger's upload never lands. */
export function requireSignIn(app: FastifyInstance, auth: Auth): void {
  app.decorateRequest('scope');
  app.addHook('onRequest', async (request, reply) => {
    reply.header('cache-control', 'no-store');
    if (request.routeOptions.config.isPublic) return;
    const response = await relay(reply, auth.api.getSession(callOf(request)));
    // A session may have been in the making while its account was disabled.
    if (!response || response.user.isDisabled) throw new Refusal('not-signed-in', 'Sign in to continue.');
    const { user, session } = response;
    request.scope = { ...app.services, user, sessionId: session.id };
  });
}
