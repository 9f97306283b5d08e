import { IdParams, NewPart, Part, PartChanges, PartPosition } from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { partFor } from '../access/access.ts';
import { fileResponses } from '../http/openapi.ts';
import { M4A } from '../media/send-media.ts';
import { addTrashRoutes } from '../trash/trash-routes.ts';
import { ClipQuery, sendClip, sendPartDownload } from './part-media.ts';
import { changePart, createPart, positionPart, readPart, restorePart, retryPart, trashPart } from './parts.ts';

const one = { tags: ['Parts'], params: IdParams, response: { 200: Part } };

export const partRoutes: FastifyPluginAsyncZod = async (app) => {
  app.post(
    '/routines/:id/parts',
    { schema: { ...one, summary: 'Make a part from a stretch of a track', body: NewPart, response: { 201: Part } } },
    async ({ scope, params, body }, reply) => reply.code(201).send(await createPart(scope, params.id, body)),
  );

  app.get('/parts/:id', { schema: { ...one, summary: 'Read a part' } }, ({ scope, params }) =>
    readPart(scope, params.id),
  );

  app.patch(
    '/parts/:id',
    { schema: { ...one, summary: 'Rename, recolour or trim a part', body: PartChanges } },
    ({ scope, params, body }) => changePart(scope, params.id, body),
  );

  app.put(
    '/parts/:id/position',
    { schema: { ...one, summary: 'Move a part to another place in its routine', body: PartPosition } },
    ({ scope, params, body }) => positionPart(scope, params.id, body),
  );

  app.post('/parts/:id/retry', { schema: { ...one, summary: 'Try a failed part again' } }, ({ scope, params }) =>
    retryPart(scope, params.id),
  );

  addTrashRoutes(app, '/parts/:id', one, { thing: 'a part', trash: trashPart, restore: restorePart });

  app.get(
    '/parts/:id/audio',
    { schema: { ...one, summary: "Get a part's clip", querystring: ClipQuery, response: fileResponses(M4A) } },
    async ({ scope, params, query }, reply) => sendClip(reply, await partFor(scope, params.id, 'view'), query),
  );

  app.get(
    '/parts/:id/download',
    { schema: { ...one, summary: 'Download a part as its own M4A file', response: fileResponses(M4A) } },
    async ({ scope, params }, reply) => sendPartDownload(reply, await partFor(scope, params.id, 'view')),
  );
};
