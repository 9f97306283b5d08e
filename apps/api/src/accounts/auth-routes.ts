import { PasswordReset, SignedIn, SignIn, SignUp } from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { withGuessLimit } from '../http/guess-limit.ts';
import { signInRateLimit } from '../http/rate-limits.ts';
import { admit } from './admission.ts';
import type { Auth } from './auth.ts';
import { callOf, relay } from './auth-headers.ts';
import { resetPassword } from './password.ts';

const tags = ['Accounts'];
const signsIn = { tags, response: { 200: SignedIn } };

/** The routes of better-auth that Runthrough offers. Each is listed, because each is a promise to keep it. */
export const authRoutes: FastifyPluginAsyncZod<{ auth: Auth }> = async (app, { auth }) => {
  const { db, events, config: settings } = app.services;
  const config = { isPublic: true, rateLimit: signInRateLimit(app) };

  app.post(
    '/sign-up/email',
    { config, schema: { ...signsIn, summary: 'Make an account', body: SignUp } },
    async (request, reply) => {
      const { inviteToken, ...body } = request.body;
      const signUp = () => relay(reply, auth.api.signUpEmail({ body, ...callOf(request) }));
      return SignedIn.parse(await admit(app, { signup: settings.signup, inviteToken }, signUp));
    },
  );

  app.post('/sign-in/email', { config, schema: { ...signsIn, summary: 'Sign in', body: SignIn } }, (request, reply) =>
    withGuessLimit(request, ['account', request.body.email], () =>
      relay(reply, auth.api.signInEmail({ body: request.body, ...callOf(request) })),
    ),
  );

  app.post(
    '/reset-password',
    {
      config,
      schema: { ...signsIn, summary: "Set a new password with an admin's link, and sign in", body: PasswordReset },
    },
    async (request, reply) => {
      const userId = await resetPassword(db, request.body);
      await events.publish(userId);
      return relay(reply, auth.api.signInAs({ body: { userId }, ...callOf(request) }));
    },
  );

  app.post(
    '/sign-out',
    {
      config: { isPublic: true },
      schema: {
        tags,
        summary: 'End this session, if there is one',
        response: { 200: z.object({ success: z.boolean() }) },
      },
    },
    async (request, reply) => {
      const { response: session } = await auth.api.getSession(callOf(request));
      const outcome = await relay(reply, auth.api.signOut(callOf(request)));
      if (session) await events.publish(session.user.id);
      return outcome;
    },
  );
};
