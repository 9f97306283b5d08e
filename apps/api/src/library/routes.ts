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
import { done, itemsOf, NO_CONTENT } from '../http/openapi.ts';
import { emptyTrash, listTrash } from '../trash/trash.ts';
import { search } from './search.ts';
import { noteVisit, recentRoutines } from './visits.ts';

const tags = ['Library'];
const noReply = { tags, params: IdParams, response: NO_CONTENT };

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
        response: { 200: itemsOf(RecentRoutine) },
      },
    },
    async ({ scope }) => ({ items: await recentRoutines(scope) }),
  );

  app.put(
    '/routines/:id/visit',
    { schema: { ...noReply, summary: 'Note where you are in a routine', body: Visit } },
    ({ scope, params, body }, reply) => done(reply, noteVisit(scope, params.id, body)),
  );

  app.get(
    '/troupes/:id/trash',
    {
      schema: {
        ...noReply,
        summary: "List a troupe's trash",
        querystring: PageQuery,
        response: { 200: pageOf(TrashItem) },
      },
    },
    ({ scope, params, query }) => listTrash(scope, params.id, query),
  );

  app.delete(
    '/troupes/:id/trash',
    { schema: { ...noReply, summary: "Delete everything in a troupe's trash for good" } },
    ({ scope, params }, reply) => done(reply, emptyTrash(scope, params.id)),
  );
};
