import { IdParams, Move, MoveChanges, MovePosition, NewMove, NewMoves } from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { itemsOf } from '../http/openapi.ts';
import { addTrashRoutes } from '../trash/trash-routes.ts';
import { positionMove } from './move-order.ts';
import { changeMove, createMoves, duplicateMove, restoreMove, trashMove } from './moves.ts';

const one = { tags: ['Moves'], params: IdParams, response: { 200: Move } };

export const moveRoutes: FastifyPluginAsyncZod = async (app) => {
  app.post(
    '/parts/:id/moves',
    { schema: { ...one, summary: 'Add a move to a part', body: NewMove, response: { 201: Move } } },
    async ({ scope, params, body }, reply) => {
      const [move] = await createMoves(scope, params.id, [body]);
      return reply.code(201).send(move as Move);
    },
  );

  app.post(
    '/parts/:id/moves/batch',
    {
      schema: {
        ...one,
        summary: 'Add several moves to a part, all or none',
        body: NewMoves,
        response: { 201: itemsOf(Move) },
      },
    },
    async ({ scope, params, body }, reply) =>
      reply.code(201).send({ items: await createMoves(scope, params.id, body.moves) }),
  );

  app.put(
    '/moves/:id/position',
    {
      schema: {
        ...one,
        summary: 'Move a move to another place, in its part or in another',
        description: 'A move that goes to a part on another track loses its pin.',
        body: MovePosition,
      },
    },
    ({ scope, params, body }) => positionMove(scope, params.id, body),
  );

  app.post(
    '/moves/:id/duplicate',
    { schema: { ...one, summary: 'Put an unpinned copy of a move after it', response: { 201: Move } } },
    async ({ scope, params }, reply) => reply.code(201).send(await duplicateMove(scope, params.id)),
  );

  app.patch(
    '/moves/:id',
    { schema: { ...one, summary: 'Change a move', body: MoveChanges } },
    ({ scope, params, body }) => changeMove(scope, params.id, body),
  );

  addTrashRoutes(app, '/moves/:id', one, { thing: 'a move', trash: trashMove, restore: restoreMove });
};
