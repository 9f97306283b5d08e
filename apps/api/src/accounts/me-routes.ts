import { AccountDeletion, Device, Me, MeChanges, PasswordChange, Text } from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { NoContent } from '../http/openapi.ts';
import { signInRateLimit } from '../http/rate-limits.ts';
import type { Auth } from './auth.ts';
import { deleteAccount } from './delete-account.ts';
import { listDevices, signOutDevice, signOutOtherDevices } from './devices.ts';
import { changeMe, readMe } from './me.ts';
import { assertOwnPassword, changePassword } from './password.ts';

const tags = ['Accounts'];
const me = { tags, response: { 200: Me } };
const done = { tags, response: { 204: NoContent } };

export const meRoutes: FastifyPluginAsyncZod<{ auth: Auth }> = async (app, { auth }) => {
  const checksPassword = { rateLimit: signInRateLimit(app) };

  app.get('/me', { schema: { ...me, summary: 'Who is signed in' } }, ({ scope }) => readMe(scope));

  app.patch(
    '/me',
    { schema: { ...me, summary: 'Change your name or preferences', body: MeChanges } },
    ({ scope, body }) => changeMe(scope, body),
  );

  app.delete(
    '/me',
    {
      config: checksPassword,
      schema: { ...done, summary: 'Delete your account and your own routines for good', body: AccountDeletion },
    },
    async ({ scope, body }, reply) => {
      await assertOwnPassword(scope, auth, body.password);
      await deleteAccount(scope);
      return reply.code(204).send();
    },
  );

  app.put(
    '/me/password',
    {
      config: checksPassword,
      schema: { ...done, summary: 'Change your password, and sign your other devices out', body: PasswordChange },
    },
    async ({ scope, body }, reply) => {
      await changePassword(scope, auth, body);
      return reply.code(204).send();
    },
  );

  app.get(
    '/me/devices',
    {
      schema: {
        tags,
        summary: 'List where you are signed in',
        response: { 200: z.object({ items: z.array(Device) }) },
      },
    },
    async ({ scope }) => ({ items: await listDevices(scope) }),
  );

  app.delete('/me/devices', { schema: { ...done, summary: 'Sign out everywhere else' } }, async ({ scope }, reply) => {
    await signOutOtherDevices(scope);
    return reply.code(204).send();
  });

  app.delete(
    '/me/devices/:id',
    { schema: { ...done, summary: 'Sign one device out', params: z.object({ id: Text }) } },
    async ({ scope, params }, reply) => {
      await signOutDevice(scope, params.id);
      return reply.code(204).send();
    },
  );
};
