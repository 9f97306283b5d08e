import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { Refusal } from '../http/refusal.ts';
import { BUILD_HEADERS, buildAskedFor, keepBuild } from './earlier-builds.ts';

/** A page itself is never served from an earlier build: only this build's inline scripts are allowed to run. */
const FILE_OF_A_PAGE = /^(\/[\w~-][\w.~-]*)+\.(js|css|txt|wasm|woff2)$/;

/** Serves the exported Next.js client from the API's own port. */
export async function serveWebClient(app: FastifyInstance, webRoot: string): Promise<void> {
  const { id } = JSON.parse(await readFile(join(webRoot, 'build.json'), 'utf8')) as { id: string };
  await serveEarlierBuilds(app, id, webRoot);
  await app.register(fastifyStatic, {
    root: webRoot,
    decorateReply: false,
    wildcard: false,
    preCompressed: true,
    globIgnore: ['**/*.gz'],
    cacheControl: false,
    setHeaders: (reply, path) => describe(reply, id, path.slice(webRoot.length)),
  });

  // The export writes `/routine` as `routine.html`, beside a folder of the same name.
  for (const file of (await readdir(webRoot)).filter((name) => /^(?!index|404|_|s\.).+\.html$/.test(name))) {
    app.get(`/${file.replace(/\.html$/, '')}`, { schema: { hide: true } }, (_request, reply) =>
      describe(reply, id, file).sendFile(file, webRoot, { cacheControl: false }),
    );
  }

  const notFoundPage = await readFile(join(webRoot, '404.html'));
  app.setNotFoundHandler((request, reply) => {
    if (request.url.startsWith('/api/')) throw new Refusal('not-found', 'There is no such route. See /api/docs.');
    return reply.code(404).type('text/html; charset=utf-8').send(notFoundPage);
  });
}

async function serveEarlierBuilds(app: FastifyInstance, currentId: string, webRoot: string): Promise<void> {
  const folder = join(app.services.config.dataDir, 'web-builds');
  // Another process may be doing the same. Without the copy, open pages only have to load again after an upgrade.
  await keepBuild(folder, currentId, webRoot).catch((error) => app.log.info(error, 'The web client was not copied'));

  app.addHook('onRequest', async (request, reply) => {
    const id = buildAskedFor(request) ?? currentId;
    const [path = ''] = request.url.split('?');
    if (id === currentId || !FILE_OF_A_PAGE.test(path) || !existsSync(join(folder, id, path))) return;
    return describe(reply, id, path).sendFile(path, join(folder, id), { cacheControl: false });
  });
}

function describe(reply: FastifyReply, buildId: string, path: string): FastifyReply {
  const isNamedByContent = path.startsWith('/_next/static/');
  return reply.headers({
    'cache-control': isNamedByContent ? 'public, max-age=31536000, immutable' : 'no-cache',
    [BUILD_HEADERS.served]: buildId,
  });
}
