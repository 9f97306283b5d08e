import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { fileKeys, isDiskFull } from '@runthrough/server';
import { IdParams } from '@runthrough/shared/api';
import { FileStore } from '@tus/file-store';
import { Server } from '@tus/server';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { uploadFor } from '../access/access.ts';
import { NO_CONTENT } from '../http/openapi.ts';
import { uploadRateLimit } from '../http/rate-limits.ts';
import { beginUpload, forgetUpload } from './uploads.ts';

const tags = ['Resumable uploads'];
const one = { tags, params: IdParams, response: NO_CONTENT };

const CREATION = `This is [tus 1.0](https://tus.io/protocols/resumable-upload). \`Upload-Metadata\` has \`filename\`, and
either \`partId\` for a video or \`routineId\` for a song. When all has arrived, post to that part's videos or that
routine's tracks with \`?resumableId=\` and the last piece of the \`Location\`.`;

/**
 * Who may do what is settled here, with the API's own errors. The protocol itself is the library's.
 * Its locks are per process, which is enough: a chunk that is sent twice writes the same bytes to the same place.
 */
export const uploadRoutes: FastifyPluginAsyncZod = async (app) => {
  const chosenIds = new WeakMap<IncomingMessage, string>();
  const tus = new Server({
    path: `${app.prefix}/uploads`,
    datastore: new FileStore({ directory: app.services.files.pathOf(fileKeys.uploadFolder) }),
    relativeLocation: true,
    allowedOrigins: () => false,
    onResponseError: (_request, error) =>
      isDiskFull(error) ? { status_code: 507, body: 'The server has run out of disk space.\n' } : undefined,
    namingFunction: ({ runtime }) => chosenIds.get(runtime?.node?.req as IncomingMessage) ?? randomUUID(),
  });
  async function handOver(request: FastifyRequest, reply: FastifyReply): Promise<undefined> {
    reply.hijack();
    await tus.handle(request.raw, reply.raw);
  }
  // The body is left as a stream.
  app.addContentTypeParser('application/offset+octet-stream', (_request, _body, done) => done(null));

  app.post(
    '/uploads',
    {
      config: { rateLimit: uploadRateLimit(app) },
      schema: {
        tags,
        summary: 'Begin a resumable upload',
        description: CREATION,
        response: { 201: z.undefined().describe('Begun') },
      },
    },
    async (request, reply) => {
      const id = await beginUpload(request.scope, request.headers);
      chosenIds.set(request.raw, id);
      await handOver(request, reply);
      if (reply.raw.statusCode !== 201) await forgetUpload(request.scope, id);
      return undefined;
    },
  );

  for (const [method, summary] of [
    ['HEAD', 'Ask how much of an upload has arrived'],
    ['PATCH', 'Send the next chunk of an upload'],
  ] as const) {
    app.route({
      method,
      url: '/uploads/:id',
      config: { swagger: { exposeHeadRoute: true } },
      schema: { ...one, summary },
      async handler(request, reply) {
        await uploadFor(request.scope, request.params.id);
        return handOver(request, reply);
      },
    });
  }

  app.delete('/uploads/:id', { schema: { ...one, summary: 'Give an upload up' } }, async ({ scope, params }, reply) => {
    await uploadFor(scope, params.id);
    await forgetUpload(scope, params.id);
    return reply.code(204).header('tus-resumable', '1.0.0').send();
  });
};
