import { AccountDeletion, Device, Me, MeChanges, PasswordChange, Session, Text } from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { done, itemsOf, NO_CONTENT } from '../http/openapi.ts';
import { signInRateLimit } from '../http/rate-limits.ts';
import { deleteAccount } from './delete-account.ts';
import { listDevices, signOutDevice, signOutOtherDevices } from './devices.ts';
import { changeMe, readMe } from './me.ts';
import { assertOwnPassword, changePassword } from './password.ts';

const tags = ['Accounts'];
const me = { tags, response: { 200: Me } };
const noReply = { tags, response: NO_CONTENT };

export const meRoutes: FastifyPluginAsyncZod = async (app) => {
  const checksPassword = { rateLimit: signInRateLimit(app) };

  app.get('/me', { schema: { ...me, summary: 'Who is signed in' } }, ({ scope }) => readMe(scope));

  // Pages ask this, since a browser reports each 401 as an error.
  app.get(
    '/session',
    {
      config: { isPublic: true, readsSession: true },
      schema: { tags, summary: 'Who is signed in, if anybody is', response: { 200: Session } },
    },
    async ({ scope }) => ({ me: scope ? await readMe(scope) : null }),
  );

  app.patch(
    '/me',
    { schema: { ...me, summary: 'Change your name or preferences', body: MeChanges } },
    ({ scope, body }) => changeMe(scope, body),
  );

  app.delete(
    '/me',
    {
      config: checksPassword,
      schema: { ...noReply, summary: 'Delete your account and your own routines for good', body: AccountDeletion },
    },
    async (request, reply) => {
      await assertOwnPassword(request, request.body.password);
      return done(reply, deleteAccount(request.scope));
    },
  );

  app.put(
    '/me/password',
    {
      config: checksPassword,
      schema: { ...noReply, summary: 'Change your password, and sign your other devices out', body: PasswordChange },
    },
    (request, reply) => done(reply, changePassword(request, request.body)),
  );

  app.get(
    '/me/devices',
    {
      schema: {
        tags,
        summary: 'List where you are signed in',
        response: { 200: itemsOf(Device) },
      },
    },
    async ({ scope }) => ({ items: await listDevices(scope) }),
  );

  app.delete('/me/devices', { schema: { ...noReply, summary: 'Sign out everywhere else' } }, ({ scope }, reply) =>
    done(reply, signOutOtherDevices(scope)),
  );

  app.delete(
    '/me/devices/:id',
    { schema: { ...noReply, summary: 'Sign one device out', params: z.object({ id: Text }) } },
    ({ scope, params }, reply) => done(reply, signOutDevice(scope, params.id)),
  );
};
