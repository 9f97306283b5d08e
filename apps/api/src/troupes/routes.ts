import {
  IdParams,
  Invite,
  InvitePreview,
  InviteToken,
  MemberChanges,
  MemberParams,
  NewInvite,
  NewTroupe,
  Troupe,
  TroupeChanges,
} from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { done, itemsOf, NO_CONTENT } from '../http/openapi.ts';
import { publicOriginOf } from '../http/public-address.ts';
import { acceptInvite, createInvite, listInvites, previewInvite, revokeInvite } from './invites.ts';
import { changeRole, removeMember } from './members.ts';
import { changeTroupe, createTroupe, deleteTroupe, readTroupe } from './troupes.ts';

const tags = ['Troupes'];
const one = { tags, params: IdParams, response: { 200: Troupe } };

export const troupeRoutes: FastifyPluginAsyncZod = async (app) => {
  app.post(
    '/troupes',
    { schema: { tags, summary: 'Make a troupe, with you as its owner', body: NewTroupe, response: { 201: Troupe } } },
    async ({ scope, body }, reply) => reply.code(201).send(await createTroupe(scope, body.name)),
  );

  app.get('/troupes/:id', { schema: { ...one, summary: 'Read a troupe with its members' } }, ({ scope, params }) =>
    readTroupe(scope, params.id),
  );

  app.patch(
    '/troupes/:id',
    { schema: { ...one, summary: 'Rename a troupe', body: TroupeChanges } },
    ({ scope, params, body }) => changeTroupe(scope, params.id, body),
  );

  app.delete(
    '/troupes/:id',
    { schema: { ...one, summary: 'Delete a troupe that has no routines, with its trash', response: NO_CONTENT } },
    ({ scope, params }, reply) => done(reply, deleteTroupe(scope, params.id)),
  );

  app.patch(
    '/troupes/:id/members/:userId',
    { schema: { ...one, summary: "Change a member's role", params: MemberParams, body: MemberChanges } },
    ({ scope, params, body }) => changeRole(scope, params.id, params.userId, body.role),
  );

  app.delete(
    '/troupes/:id/members/:userId',
    { schema: { tags, summary: 'Remove a member, or leave', params: MemberParams, response: NO_CONTENT } },
    ({ scope, params }, reply) => done(reply, removeMember(scope, params.id, params.userId)),
  );

  app.get(
    '/troupes/:id/invites',
    { schema: { ...one, summary: 'List the invitations that still work', response: { 200: itemsOf(Invite) } } },
    async (request) => ({ items: await listInvites(request.scope, request.params.id, publicOriginOf(request)) }),
  );

  app.post(
    '/troupes/:id/invites',
    { schema: { ...one, summary: 'Make an invitation', body: NewInvite, response: { 201: Invite } } },
    async (request, reply) =>
      reply.code(201).send(await createInvite(request.scope, request.params.id, request.body, publicOriginOf(request))),
  );

  app.delete(
    '/invites/:id',
    { schema: { ...one, summary: 'Revoke an invitation', response: NO_CONTENT } },
    ({ scope, params }, reply) => done(reply, revokeInvite(scope, params.id)),
  );

  app.post(
    '/invites/preview',
    {
      config: { isPublic: true },
      schema: { tags, summary: 'See what an invitation is to', body: InviteToken, response: { 200: InvitePreview } },
    },
    ({ body }) => previewInvite(app.services.db, body.token),
  );

  app.post(
    '/invites/accept',
    {
      schema: {
        tags,
        summary: 'Join a troupe with the account you have',
        body: InviteToken,
        response: { 200: Troupe },
      },
    },
    async ({ scope, body }) => readTroupe(scope, await acceptInvite(scope, body.token)),
  );
};
