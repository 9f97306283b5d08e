import { IdParams, Marker, MarkerChanges, NewMarker } from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { addTrashRoutes } from '../trash/trash-routes.ts';
import { changeMarker, createMarker, restoreMarker, trashMarker } from './markers.ts';

const one = { tags: ['Markers'], params: IdParams, response: { 200: Marker } };

export const markerRoutes: FastifyPluginAsyncZod = async (app) => {
  app.post(
    '/parts/:id/markers',
    { schema: { ...one, summary: 'Mark a point or a region of a part', body: NewMarker, response: { 201: Marker } } },
    async ({ scope, params, body }, reply) => reply.code(201).send(await createMarker(scope, params.id, body)),
  );

  app.patch(
    '/markers/:id',
    { schema: { ...one, summary: 'Change a marker', body: MarkerChanges } },
    ({ scope, params, body }) => changeMarker(scope, params.id, body),
  );

  addTrashRoutes(app, '/markers/:id', one, { thing: 'a marker', trash: trashMarker, restore: restoreMarker });
};
