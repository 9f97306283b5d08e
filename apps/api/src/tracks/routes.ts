import { IdParams, Track, TrackChanges, TrackReplacement, UploadQuery } from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { trackFor } from '../access/access.ts';
import { uploadRateLimit } from '../http/rate-limits.ts';
import { addTrashRoutes } from '../trash/trash-routes.ts';
import { presentTrack } from './present-track.ts';
import { replaceTrack } from './replace-track.ts';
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
    async (request, reply) => reply.code(201).send(await uploadTrack(request, request.params.id, request.query)),
  );

  app.get('/tracks/:id', { schema: { ...one, summary: 'Read a track' } }, async ({ scope, params }) =>
    presentTrack(await trackFor(scope, params.id, 'view')),
  );

  app.patch(
    '/tracks/:id',
    { schema: { ...one, summary: 'Rename a track', body: TrackChanges } },
    ({ scope, params, body }) => changeTrack(scope, params.id, body),
  );

  app.post(
    '/tracks/:id/replace',
    {
      schema: {
        ...one,
        summary: 'Put a new mix in the place of a track',
        description:
          'Upload the mix first. The parts go over to it with their pins, markers, loops, videos and corrected counts, and ' +
          'this track goes to the trash. The reply is the new track.',
        body: TrackReplacement,
      },
    },
    ({ scope, params, body }) => replaceTrack(scope, params.id, body),
  );

  app.post('/tracks/:id/retry', { schema: { ...one, summary: 'Try a failed track again' } }, ({ scope, params }) =>
    retryTrack(scope, params.id),
  );

  addTrashRoutes(app, '/tracks/:id', one, {
    thing: 'a track that has no parts',
    trash: removeTrack,
    restore: restoreTrack,
  });
};
