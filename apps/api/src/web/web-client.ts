import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import { Refusal } from '../http/refusal.ts';

/** Serves the exported Next.js client from the API's own port. */
export async function serveWebClient(app: FastifyInstance, webRoot: string): Promise<void> {
  await app.register(fastifyStatic, {
    root: webRoot,
    decorateReply: false,
    wildcard: false,
    cacheControl: false,
    setHeaders(reply, path) {
      const isNamedByContent = path.startsWith(join(webRoot, '_next', 'static'));
      reply.header('cache-control', isNamedByContent ? 'public, max-age=31536000, immutable' : 'no-cache');
    },
  });

  // The export writes `/routine` as `routine.html`, beside a folder of the same name.
  for (const file of (await readdir(webRoot)).filter((name) => /^(?!index|404|_|s\.).+\.html$/.test(name))) {
    app.get(`/${file.replace(/\.html$/, '')}`, { schema: { hide: true } }, (_request, reply) =>
      reply.header('cache-control', 'no-cache').sendFile(file, webRoot, { cacheControl: false }),
    );
  }

  const notFoundPage = await readFile(join(webRoot, '404.html'));
  app.setNotFoundHandler((request, reply) => {
    if (request.url.startsWith('/api/')) throw new Refusal('not-found', 'There is no such route. See /api/docs.');
    return reply.code(404).type('text/html; charset=utf-8').send(notFoundPage);
  });
}
