import { Assignment, IdParams, NewAssignment } from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { moveFor, partFor } from '../access/access.ts';
import { done, NO_CONTENT } from '../http/openapi.ts';
import { assign, unassign } from './assignments.ts';

const one = { tags: ['Assignments'], params: IdParams };
const made = { ...one, body: NewAssignment, response: { 201: Assignment } };

export const assignmentRoutes: FastifyPluginAsyncZod = async (app) => {
  app.post(
    '/parts/:id/assignments',
    { schema: { ...made, summary: 'Give a part to a member' } },
    async ({ scope, params, body }, reply) => {
      const part = await partFor(scope, params.id, 'edit');
      return reply.code(201).send(await assign(scope, { ...part, kind: 'partId' }, body.userId));
    },
  );

  app.post(
    '/moves/:id/assignments',
    { schema: { ...made, summary: 'Give a move to a member' } },
    async ({ scope, params, body }, reply) => {
      const move = await moveFor(scope, params.id, 'edit');
      return reply.code(201).send(await assign(scope, { ...move, kind: 'moveId' }, body.userId));
    },
  );

  app.delete(
    '/assignments/:id',
    { schema: { ...one, summary: 'Take an assignment back', response: NO_CONTENT } },
    ({ scope, params }, reply) => done(reply, unassign(scope, params.id)),
  );
};
