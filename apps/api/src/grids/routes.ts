import { Grid, GridChanges, IdParams } from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { trackFor } from '../access/access.ts';
import { correctGrid, retryGrid } from './grids.ts';
import { readGrid } from './stored-grid.ts';

const one = { tags: ['Counts'], params: IdParams, response: { 200: Grid } };

export const gridRoutes: FastifyPluginAsyncZod = async (app) => {
  app.get(
    '/tracks/:id/grid',
    { schema: { ...one, summary: "Read a track's beats, counts and sections" } },
    async ({ scope, params }) => readGrid(scope.db, await trackFor(scope, params.id, 'view')),
  );

  app.patch(
    '/tracks/:id/grid/corrections',
    {
      schema: {
        ...one,
        summary: "Correct a track's counts",
        description: 'Fields that are left out stay as they are. No part or pin moves in time.',
        body: GridChanges,
      },
    },
    ({ scope, params, body }) => correctGrid(scope, params.id, body),
  );

  app.post(
    '/tracks/:id/grid/retry',
    { schema: { ...one, summary: 'Try again to find the counts, after a failure' } },
    ({ scope, params }) => retryGrid(scope, params.id),
  );
};
