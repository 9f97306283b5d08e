import { SignedIn, SignIn, SignUp } from '@runthrough/shared/api';
import { isAPIError } from 'better-auth/api';
import type { FastifyReply } from 'fastify';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { signInRateLimit } from '../http/rate-limits.ts';
import { Refusal } from '../http/refusal.ts';
import type { Auth } from './auth.ts';
import { authHeaders, forwardCookies } from './auth-headers.ts';
import { withFirstAccountToken } from './first-account.ts';

const tags = ['Accounts'];

/** The routes of better-auth that Runthrough offers. Each is listed, because each is a promise to keep it. */
export const authRoutes: FastifyPluginAsyncZod<{ auth: Auth; authSecret: string }> = async (app, options) => {
  const { auth, authSecret } = options;
  const { db, config: settings } = app.services;
  const config = { isPublic: true, rateLimit: signInRateLimit(app) };

  app.post(
    '/sign-up/email',
    { config, schema: { tags, summary: 'Make an account', body: SignUp, response: { 200: SignedIn } } },
    async (request, reply) => {
      const { inviteToken, ...body } = request.body;
      const signUp = () =>
        relay(reply, auth.api.signUpEmail({ body, headers: authHeaders(request), returnHeaders: true }));
      const account =
        settings.signup === 'open' ? signUp() : withFirstAccountToken(db, authSecret, inviteToken, signUp);
      return SignedIn.parse(await account);
    },
  );

  app.post(
    '/sign-in/email',
    { config, schema: { tags, summary: 'Sign in', body: SignIn, response: { 200: SignedIn } } },
    (request, reply) =>
      relay(reply, auth.api.signInEmail({ body: request.body, headers: authHeaders(request), returnHeaders: true })),
  );

  app.post(
    '/sign-out',
    { schema: { tags, summary: 'End this session', response: { 200: z.object({ success: z.boolean() }) } } },
    (request, reply) => relay(reply, auth.api.signOut({ headers: authHeaders(request), returnHeaders: true })),
  );
};

async function relay<Body>(reply: FastifyReply, call: Promise<{ headers: Headers; response: Body }>): Promise<Body> {
  try {
    const { headers, response } = await call;
    forwardCookies(headers, reply);
    return response;
  } catch (error) {
    if (!isAPIError(error) || error.statusCode >= 500) throw error;
    if (error.body?.code?.startsWith('USER_ALREADY_EXISTS')) {
      throw new Refusal('duplicate', 'There is already an account with this email address. Sign in instead.');
    }
    if (error.statusCode === 401) throw new Refusal('wrong-password', 'The email address or the password is wrong.');
    throw new Refusal('invalid', `${error.message}.`);
  }
}
