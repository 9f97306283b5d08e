import { IdParams, Move, MoveChanges, NewMove } from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { NoContent } from '../http/openapi.ts';
import { changeMove, createMove, restoreMove, trashMove } from './moves.ts';

const one = { tags: ['Moves'], params: IdParams, response: { 200: Move } };

export const moveRoutes: FastifyPluginAsyncZod = async (app) => {
  app.post(
    '/parts/:id/moves',
    { schema: { ...one, summary: 'Add a move at the end of a part', body: NewMove, response: { 201: Move } } },
    async ({ scope, params, body }, reply) => reply.code(201).send(await createMove(scope, params.id, body)),
  );

  app.patch(
    '/moves/:id',
    { schema: { ...one, summary: 'Change a move', body: MoveChanges } },
    ({ scope, params, body }) => changeMove(scope, params.id, body),
  );

  app.delete(
    '/moves/:id',
    { schema: { ...one, summary: 'Move a move to the trash', response: { 204: NoContent } } },
    async ({ scope, params }, reply) => {
      await trashMove(scope, params.id);
      return reply.code(204).send();
    },
  );

  app.post(
    '/moves/:id/restore',
    { schema: { ...one, summary: 'Bring a move back from the trash' } },
    ({ scope, params }) => restoreMove(scope, params.id),
  );
};
