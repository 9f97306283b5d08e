import { IdParams, MoveType, MoveTypeChanges, NewMoveType, StarterSetChoice } from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { authorize } from '../access/access.ts';
import { itemsOf } from '../http/openapi.ts';
import { addTrashRoutes } from '../trash/trash-routes.ts';
import {
  addStarterSet,
  changeMoveType,
  createMoveType,
  moveTypesOf,
  restoreMoveType,
  trashMoveType,
} from './move-types.ts';

const one = { tags: ['Move types'], params: IdParams, response: { 200: MoveType } };
const all = { ...one, response: { 200: itemsOf(MoveType) } };

export const moveTypeRoutes: FastifyPluginAsyncZod = async (app) => {
  app.get(
    '/troupes/:id/move-types',
    { schema: { ...all, summary: "List a troupe's move types" } },
    async ({ scope, params }) => {
      await authorize(scope, params.id, 'view', 'troupe');
      return { items: await moveTypesOf(scope.db, params.id) };
    },
  );

  app.post(
    '/troupes/:id/move-types',
    { schema: { ...one, summary: 'Make a move type', body: NewMoveType, response: { 201: MoveType } } },
    async ({ scope, params, body }, reply) => reply.code(201).send(await createMoveType(scope, params.id, body)),
  );

  app.post(
    '/troupes/:id/move-types/starter-set',
    { schema: { ...all, summary: 'Add the types of a starter set that the troupe lacks', body: StarterSetChoice } },
    async ({ scope, params, body }) => ({ items: await addStarterSet(scope, params.id, body.starterSet) }),
  );

  app.patch(
    '/move-types/:id',
    { schema: { ...one, summary: 'Change a move type', body: MoveTypeChanges } },
    ({ scope, params, body }) => changeMoveType(scope, params.id, body),
  );

  addTrashRoutes(app, '/move-types/:id', one, { thing: 'a move type', trash: trashMoveType, restore: restoreMoveType });
};
