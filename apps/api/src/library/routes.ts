import {
  IdParams,
  PageQuery,
  pageOf,
  RecentRoutine,
  SearchHit,
  SearchQuery,
  TrashItem,
  Visit,
} from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { NoContent } from '../http/openapi.ts';
import { emptyTrash, listTrash } from '../trash/trash.ts';
import { search } from './search.ts';
import { noteVisit, recentRoutines } from './visits.ts';

const tags = ['Library'];
const done = { tags, params: IdParams, response: { 204: NoContent } };

export const libraryRoutes: FastifyPluginAsyncZod = async (app) => {
  app.get(
    '/search',
    {
      schema: {
        tags,
        summary: 'Find routines, parts and moves, whatever their case and accents',
        querystring: SearchQuery,
        response: { 200: pageOf(SearchHit) },
      },
    },
    ({ scope, query }) => search(scope, query),
  );

  app.get(
    '/me/recent',
    {
      schema: {
        tags,
        summary: 'Where you left off, latest first',
        response: { 200: z.object({ items: z.array(RecentRoutine) }) },
      },
    },
    async ({ scope }) => ({ items: await recentRoutines(scope) }),
  );

  app.put(
    '/routines/:id/visit',
    { schema: { ...done, summary: 'Note where you are in a routine', body: Visit } },
    async ({ scope, params, body }, reply) => {
      await noteVisit(scope, params.id, body);
      return reply.code(204).send();
    },
  );

  app.get(
    '/troupes/:id/trash',
    {
      schema: {
        ...done,
        summary: "List a troupe's trash",
        querystring: PageQuery,
        response: { 200: pageOf(TrashItem) },
      },
    },
    ({ scope, params, query }) => listTrash(scope, params.id, query),
  );

  app.delete(
    '/troupes/:id/trash',
    { schema: { ...done, summary: "Delete everything in a troupe's trash for good" } },
    async ({ scope, params }, reply) => {
      await emptyTrash(scope, params.id);
      return reply.code(204).send();
    },
  );
};
