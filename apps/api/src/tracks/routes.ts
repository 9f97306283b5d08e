import { IdParams, Track, TrackChanges, UploadQuery } from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { trackFor } from '../access/access.ts';
import { NoContent } from '../http/openapi.ts';
import { uploadRateLimit } from '../http/rate-limits.ts';
import { presentTrack } from './present-track.ts';
import { changeTrack, removeTrack, restoreTrack, retryTrack } from './tracks.ts';
import { uploadTrack } from './upload-track.ts';

const one = { tags: ['Tracks'], params: IdParams, response: { 200: Track } };

export const trackRoutes: FastifyPluginAsyncZod = async (app) => {
  app.post(
    '/routines/:id/tracks',
    {
      config: { rateLimit: uploadRateLimit(app) },
      schema: {
        ...one,
        summary: 'Upload a song, or a video to take the sound from',
        consumes: ['multipart/form-data'],
        querystring: UploadQuery,
        response: { 201: Track },
      },
    },
    async (request, reply) =>
      reply.code(201).send(await uploadTrack(request, request.params.id, request.query.uploadId)),
  );

  app.get('/tracks/:id', { schema: { ...one, summary: 'Read a track' } }, async ({ scope, params }) =>
    presentTrack(await trackFor(scope, params.id, 'view')),
  );

  app.patch(
    '/tracks/:id',
    { schema: { ...one, summary: 'Rename a track', body: TrackChanges } },
    ({ scope, params, body }) => changeTrack(scope, params.id, body),
  );

  app.post('/tracks/:id/retry', { schema: { ...one, summary: 'Try a failed track again' } }, ({ scope, params }) =>
    retryTrack(scope, params.id),
  );

  app.delete(
    '/tracks/:id',
    { schema: { ...one, summary: 'Remove a track that has no parts', response: { 204: NoContent } } },
    async ({ scope, params }, reply) => {
      await removeTrack(scope, params.id);
      return reply.code(204).send();
    },
  );

  app.post(
    '/tracks/:id/restore',
    { schema: { ...one, summary: 'Bring a track back from the trash' } },
    ({ scope, params }) => restoreTrack(scope, params.id),
  );
};
