import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { Refusal } from '../http/refusal.ts';
import type { Auth } from './auth.ts';
import { callOf, relay } from './auth-headers.ts';
import { settledSession } from './settled-session.ts';

/** Makes sign-in the default. It is checked before any of the body is read, so a stranger's upload never lands. */
export function requireSignIn(app: FastifyInstance, auth: Auth): void {
  app.decorateRequest('scope');
  app.addHook('onRequest', async (request, reply) => {
    reply.header('cache-control', 'no-store');
    const { isPublic, readsSession } = request.routeOptions.config;
    if (isPublic && !readsSession) return;
    const session = (await settledSession(request)) ?? (await checkedSession(auth, request, reply));
    if (session) request.scope = { ...app.services, ...session };
    else if (!isPublic) throw new Refusal('not-signed-in', 'Sign in to continue.');
  });
}

async function checkedSession(auth: Auth, request: FastifyRequest, reply: FastifyReply) {
  const response = await relay(reply, auth.api.getSession(callOf(request)));
  // A session may have been in the making while its account was disabled.
  if (!response || response.user.isDisabled) return null;
  return { user: response.user, sessionId: response.session.id };
}
