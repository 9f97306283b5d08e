import { Id, IdParams, Video, VideoChanges, VideoUploadQuery, VideoView } from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { videoFor } from '../access/access.ts';
import { done, fileResponses, NO_CONTENT } from '../http/openapi.ts';
import { uploadRateLimit } from '../http/rate-limits.ts';
import { addTrashRoutes } from '../trash/trash-routes.ts';
import { readVideo } from './read-videos.ts';
import { uploadVideo } from './upload-video.ts';
import { JPEG, MP4, sendVideoFile } from './video-media.ts';
import { changeVideo, removeVideo, restoreVideo, retryVideo, saveVideoView, setAttached } from './videos.ts';

const one = { tags: ['Videos'], params: IdParams, response: { 200: Video } };
const withPart = { ...one, params: IdParams.extend({ partId: Id }) };

export const videoRoutes: FastifyPluginAsyncZod = async (app) => {
  app.post(
    '/parts/:id/videos',
    {
      config: { rateLimit: uploadRateLimit(app) },
      schema: {
        ...one,
        summary: 'Attach a video to a part',
        description: "A coach's is a reference. A dancer's is their own take.",
        consumes: ['multipart/form-data'],
        querystring: VideoUploadQuery,
        response: { 201: Video },
      },
    },
    async (request, reply) => reply.code(201).send(await uploadVideo(request, request.params.id, request.query)),
  );

  app.get('/videos/:id', { schema: { ...one, summary: 'Read a video' } }, ({ scope, params }) =>
    readVideo(scope, params.id),
  );

  app.patch(
    '/videos/:id',
    { schema: { ...one, summary: 'Rename a video, or line it up by hand', body: VideoChanges } },
    ({ scope, params, body }) => changeVideo(scope, params.id, body),
  );

  app.put(
    '/videos/:id/parts/:partId',
    { schema: { ...withPart, summary: 'Attach a video to another part too' } },
    ({ scope, params }) => setAttached(scope, params.id, params.partId, true),
  );

  app.delete(
    '/videos/:id/parts/:partId',
    { schema: { ...withPart, summary: 'Take a video off a part' } },
    ({ scope, params }) => setAttached(scope, params.id, params.partId, false),
  );

  app.put(
    '/videos/:id/view',
    { schema: { ...one, summary: 'Remember how you watch a video', body: VideoView, response: NO_CONTENT } },
    ({ scope, params, body }, reply) => done(reply, saveVideoView(scope, params.id, body)),
  );

  app.post('/videos/:id/retry', { schema: { ...one, summary: 'Try a failed video again' } }, ({ scope, params }) =>
    retryVideo(scope, params.id),
  );

  addTrashRoutes(app, '/videos/:id', one, { thing: 'a video', trash: removeVideo, restore: restoreVideo });

  app.get(
    '/videos/:id/file',
    { schema: { ...one, summary: 'Get a video, to play', response: fileResponses(MP4) } },
    async ({ scope, params }, reply) => sendVideoFile(reply, await videoFor(scope, params.id, 'view'), MP4),
  );

  app.get(
    '/videos/:id/poster',
    { schema: { ...one, summary: 'Get a still of a video', response: fileResponses(JPEG) } },
    async ({ scope, params }, reply) => sendVideoFile(reply, await videoFor(scope, params.id, 'view'), JPEG),
  );
};
