import { SingleSignOnStart } from '@runthrough/shared/api';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import type { Auth } from '../accounts/auth.ts';
import { callOf, relay } from '../accounts/auth-headers.ts';
import { needsSecureCookies } from '../http/public-address.ts';
import { signInRateLimit } from '../http/rate-limits.ts';
import { Refusal } from '../http/refusal.ts';
import { connectIdentity, userOfIdentity } from './identities.ts';
import { CALLBACK_PATH, type Challenge, Provider } from './provider.ts';

const ATTEMPT_COOKIE = 'runthrough.sso';
const ATTEMPT_SECONDS = 15 * 60;

/** The sign-in page reads the reason from here. In its address, anybody could put words in the server's mouth. */
const PROBLEM_COOKIE = 'runthrough.sso-problem';

const tags = ['Accounts'];

interface Attempt {
  challenge: Challenge;
  next: string;
  inviteToken?: string;
  connectsUserId?: string;
}

export const singleSignOnRoutes: FastifyPluginAsyncZod<{ auth: Auth }> = async (app, { auth }) => {
  const {
    db,
    log,
    config: { oidc, publicOrigin = '' },
  } = app.services;
  const config = { isPublic: true, rateLimit: signInRateLimit(app) };
  const signedInId = async (request: FastifyRequest) => (await auth.api.getSession(callOf(request))).response?.user.id;

  function configured() {
    if (!oidc) throw new Refusal('not-found', 'This server has no single sign-on.');
    return { provider: new Provider(oidc, publicOrigin, log), signup: oidc.signup };
  }

  app.post(
    '/sso/start',
    {
      config,
      schema: {
        tags,
        summary: 'Begin single sign-on',
        body: SingleSignOnStart,
        response: { 200: z.object({ url: z.string() }) },
      },
    },
    async (request, reply) => {
      const { provider } = configured();
      const { connects, ...wishes } = request.body;
      const { origin } = request.headers;
      // The provider sends the browser back to the public address, where a cookie set here would be missing.
      if (origin && origin !== publicOrigin)
        throw new Refusal('invalid', `Single sign-on only works at ${publicOrigin}. Go there.`);
      const connectsUserId = connects ? await signedInId(request) : undefined;
      if (connects && !connectsUserId) throw new Refusal('not-signed-in', 'Sign in to continue.');

      const { url, challenge } = await provider.begin();
      reply.setCookie(ATTEMPT_COOKIE, JSON.stringify({ ...wishes, challenge, connectsUserId } satisfies Attempt), {
        ...{ path: CALLBACK_PATH, maxAge: ATTEMPT_SECONDS, signed: true },
        ...{ httpOnly: true, sameSite: 'lax', secure: needsSecureCookies(request) },
      } as const);
      return { url };
    },
  );

  /** Returns where to go on to. */
  async function finish(request: FastifyRequest, reply: FastifyReply): Promise<string> {
    const { provider, signup } = configured();
    const { value } = request.unsignCookie(request.cookies[ATTEMPT_COOKIE] ?? '');
    if (!value) throw new Refusal('invalid', 'Signing in took too long, or was begun in another browser. Try again.');
    const { challenge, next, inviteToken, connectsUserId }: Attempt = JSON.parse(value);
    const identity = await provider.finish(request.url.slice(request.url.indexOf('?') + 1), challenge);

    if (!connectsUserId) {
      const userId = await userOfIdentity(app, identity, { signup, inviteToken });
      await relay(reply, auth.api.signInAs({ body: { userId }, ...callOf(request) }));
    } else if (connectsUserId === (await signedInId(request))) await connectIdentity(db, connectsUserId, identity);
    else throw new Refusal('not-signed-in', 'You were signed out meanwhile. Sign in, and try again.');
    return next;
  }

  app.get(
    '/sso/callback',
    {
      config,
      schema: {
        tags,
        summary: 'Where the provider sends the browser back to',
        response: { 303: z.undefined().describe('On to the app') },
      },
    },
    async (request, reply) => {
      const next = await finish(request, reply).catch((error) => {
        if (!(error instanceof Refusal)) throw error;
        reply.setCookie(PROBLEM_COOKIE, error.message, {
          path: '/sign-in',
          maxAge: 60,
          sameSite: 'lax',
          httpOnly: false,
        });
        return '/sign-in';
      });
      return reply
        .clearCookie(ATTEMPT_COOKIE, { path: CALLBACK_PATH })
        .header('cache-control', 'no-store')
        .redirect(next, 303);
    },
  );
};
