import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { formatClock, lengthOf } from '@runthrough/shared';
import { LinkParams } from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { deadLink, findLink, type Link, publishedParts } from '../access/link-access.ts';
import { escapeHtml } from '../http/escape-html.ts';
import { publicOriginOf } from '../http/public-address.ts';
import { thumbnailOf } from '../routines/thumbnail.ts';
import { WIDE, waveformImage } from '../routines/waveform-image.ts';

const schema = { hide: true, params: LinkParams };

/** The visitor's page, with the tags from which chat apps draw a preview. A link with a password shows nothing of itself. */
export const linkPageRoutes: FastifyPluginAsyncZod<{ webRoot: string }> = async (app, { webRoot }) => {
  const { db } = app.services;
  const page = await readFile(join(webRoot, 's.html'), 'utf8');
  const partsOf = (link: Link) => db.part.findMany({ where: publishedParts(link), orderBy: { position: 'asc' } });

  app.addHook('onRequest', async (_request, reply) => {
    reply.headers({ 'cache-control': 'no-store', 'referrer-policy': 'no-referrer', 'x-robots-tag': 'noindex' });
  });

  app.get('/s/:token', { schema }, async (request, reply) => {
    const link = await findLink(db, request.params.token);
    reply.type('text/html; charset=utf-8');
    if (!link) return reply.code(404).send(page);
    if (link.passwordHash)
      return withTags(page, { title: 'A routine on Runthrough', description: 'Open it with its password.' });

    const parts = await partsOf(link);
    const length = formatClock(parts.reduce((sum, part) => sum + lengthOf(part), 0));
    const summary = `${parts.length} ${parts.length === 1 ? 'part' : 'parts'}, ${length}, to loop and slow down`;
    const url = `${publicOriginOf(request)}/s/${link.token}`;
    return withTags(page, {
      title: link.routine.title,
      description: [link.routine.subtitle, summary].filter(Boolean).join(' · '),
      url,
      image: `${url}/preview.png`,
      'image:width': String(WIDE.size.width),
      'image:height': String(WIDE.size.height),
      'image:alt': 'The waveform of its parts',
    });
  });

  app.get('/s/:token/preview.png', { schema }, async ({ params }, reply) => {
    const link = await findLink(db, params.token);
    if (!link || link.passwordHash) throw deadLink();
    const tracks = await db.track.findMany({ where: { parts: { some: publishedParts(link) } } });
    const image = waveformImage(thumbnailOf({ parts: await partsOf(link), tracks }), WIDE);
    return reply.type('image/png').header('cross-origin-resource-policy', 'cross-origin').send(image);
  });
};

function withTags(page: string, properties: Record<string, string>): string {
  const tags = Object.entries({ type: 'website', site_name: 'Runthrough', ...properties }).map(
    ([name, content]) => `<meta property="og:${name}" content="${escapeHtml(content)}">`,
  );
  if (properties.image) tags.push('<meta name="twitter:card" content="summary_large_image">');
  // A function, since a replacement string gives `$` a meaning.
  return page.replace('</head>', () => `${tags.join('')}</head>`);
}
