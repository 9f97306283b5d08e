import {
  FailedWork,
  PageQuery,
  pageOf,
  ResetLink,
  TroupeStorage,
  User,
  UserChanges,
  UserParams,
  UserQuery,
} from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { authorizeAdmin } from '../access/access.ts';
import { makeResetLink } from '../accounts/password.ts';
import { done, NO_CONTENT } from '../http/openapi.ts';
import { publicOriginOf } from '../http/public-address.ts';
import { listFailedWork, listStorage, retryFailedWork } from './overview.ts';
import { changeUser, listUsers } from './users.ts';

const tags = ['Admin'];

export const adminRoutes: FastifyPluginAsyncZod = async (app) => {
  app.addHook('onRequest', ({ scope }) => authorizeAdmin(scope));

  app.get(
    '/admin/users',
    { schema: { tags, summary: 'List accounts', querystring: UserQuery, response: { 200: pageOf(User) } } },
    ({ scope, query }) => listUsers(scope, query),
  );

  app.patch(
    '/admin/users/:userId',
    {
      schema: {
        tags,
        summary: 'Disable or enable an account, or make it an admin',
        params: UserParams,
        body: UserChanges,
        response: { 200: User },
      },
    },
    ({ scope, params, body }) => changeUser(scope, params.userId, body),
  );

  app.post(
    '/admin/users/:userId/reset-link',
    {
      schema: {
        tags,
        summary: 'Make a link with which someone sets a new password',
        params: UserParams,
        response: { 201: ResetLink },
      },
    },
    async (request, reply) => {
      const { db } = request.scope;
      const { id } = await db.user.findUniqueOrThrow({ where: { id: request.params.userId } });
      return reply.code(201).send(await makeResetLink(db, id, publicOriginOf(request)));
    },
  );

  app.get(
    '/admin/storage',
    {
      schema: {
        tags,
        summary: 'List troupes by the room they take',
        querystring: PageQuery,
        response: { 200: pageOf(TroupeStorage) },
      },
    },
    ({ scope, query }) => listStorage(scope, query),
  );

  app.get(
    '/admin/failed-work',
    {
      schema: {
        tags,
        summary: 'List songs and parts that could not be prepared',
        querystring: PageQuery,
        response: { 200: pageOf(FailedWork) },
      },
    },
    ({ scope, query }) => listFailedWork(scope, query),
  );

  app.post(
    '/admin/failed-work/retry',
    { schema: { tags, summary: 'Try all failed work again', response: NO_CONTENT } },
    ({ scope }, reply) => done(reply, retryFailedWork(scope)),
  );
};
