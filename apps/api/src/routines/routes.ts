import {
  IdParams,
  NewRoutine,
  Opening,
  pageOf,
  Routine,
  RoutineChanges,
  RoutinePageQuery,
  RoutineSummary,
  RoutineTransfer,
} from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { openRoutine } from '../changes/changes.ts';
import { uploadRateLimit } from '../http/rate-limits.ts';
import { addTrashRoutes } from '../trash/trash-routes.ts';
import { listRoutines } from './list-routines.ts';
import { changeRoutine, createRoutine, readRoutine, restoreRoutine, trashRoutine } from './routines.ts';
import { createSampleRoutine } from './sample-routine.ts';
import { transferRoutine } from './transfer-routine.ts';

const tags = ['Routines'];
const one = { tags, params: IdParams, response: { 200: Routine } };

export const routineRoutes: FastifyPluginAsyncZod = async (app) => {
  app.get(
    '/routines',
    {
      schema: {
        tags,
        summary: 'List routines',
        querystring: RoutinePageQuery,
        response: { 200: pageOf(RoutineSummary) },
      },
    },
    ({ scope, query }) => listRoutines(scope, query),
  );

  app.post(
    '/routines',
    { schema: { tags, summary: 'Make a routine', body: NewRoutine, response: { 201: Routine } } },
    async ({ scope, body }, reply) => reply.code(201).send(await createRoutine(scope, body)),
  );

  app.post(
    '/routines/sample',
    {
      config: { rateLimit: uploadRateLimit(app) },
      schema: { tags, summary: 'Make a copy of the sample routine', response: { 201: Routine } },
    },
    async ({ scope }, reply) => reply.code(201).send(await createSampleRoutine(scope)),
  );

  app.get(
    '/routines/:id',
    { schema: { ...one, summary: 'Read a routine with its tracks, parts and moves' } },
    ({ scope, params }) => readRoutine(scope, params.id),
  );

  app.patch(
    '/routines/:id',
    {
      schema: {
        ...one,
        summary: 'Rename a routine, put it in a folder, or release it to dancers',
        body: RoutineChanges,
      },
    },
    ({ scope, params, body }) => changeRoutine(scope, params.id, body),
  );

  app.post(
    '/routines/:id/transfer',
    { schema: { ...one, summary: 'Move a routine to another troupe, as a draft', body: RoutineTransfer } },
    ({ scope, params, body }) => transferRoutine(scope, params.id, body.troupeId),
  );

  app.post(
    '/routines/:id/open',
    {
      schema: {
        ...one,
        summary: 'Say that you have opened a routine, and learn what has changed',
        response: { 200: Opening },
      },
    },
    ({ scope, params }) => openRoutine(scope, params.id),
  );

  addTrashRoutes(app, '/routines/:id', one, { thing: 'a routine', trash: trashRoutine, restore: restoreRoutine });
};
