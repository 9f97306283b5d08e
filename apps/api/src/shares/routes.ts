import { IdParams, NewShare, Share } from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { done, itemsOf, NO_CONTENT } from '../http/openapi.ts';
import { publicOriginOf } from '../http/public-address.ts';
import { createShare, listShares, revokeShare } from './shares.ts';

const one = { tags: ['Publishing'], params: IdParams };

export const shareRoutes: FastifyPluginAsyncZod = async (app) => {
  app.get(
    '/routines/:id/shares',
    { schema: { ...one, summary: "List a routine's links", response: { 200: itemsOf(Share) } } },
    async (request) => ({ items: await listShares(request.scope, request.params.id, publicOriginOf(request)) }),
  );

  app.post(
    '/routines/:id/shares',
    {
      schema: {
        ...one,
        summary: 'Publish a routine, or some of its parts, as a link',
        body: NewShare,
        response: { 201: Share },
      },
    },
    async (request, reply) =>
      reply.code(201).send(await createShare(request.scope, request.params.id, request.body, publicOriginOf(request))),
  );

  app.delete(
    '/shares/:id',
    { schema: { ...one, summary: 'Revoke a link', response: NO_CONTENT } },
    ({ scope, params }, reply) => done(reply, revokeShare(scope, params.id)),
  );
};
