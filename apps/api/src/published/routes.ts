import { Destination, ExportFormat, LinkParams, LinkPassword, Routine, SharedRoutine } from '@runthrough/shared/api';
import { verifyPassword } from 'better-auth/crypto';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { deadLink, findLink, LINK_COOKIE, linkFor, linkPath, unlockProof } from '../access/link-access.ts';
import { withGuessLimit } from '../http/guess-limit.ts';
import { done, downloadResponse, NO_CONTENT } from '../http/openapi.ts';
import { needsSecureCookies } from '../http/public-address.ts';
import { signInRateLimit, uploadRateLimit } from '../http/rate-limits.ts';
import { Refusal } from '../http/refusal.ts';
import { SHEET_MEDIA_TYPES, sendSheet } from '../sheets/formats.ts';
import { copyPublished } from './copy-published.ts';
import { readPublished } from './published-routine.ts';

const UNLOCKED_SECONDS = 90 * 86_400;

const one = { tags: ['Published links'], params: LinkParams };
const config = { isPublic: true };

export const publishedRoutes: FastifyPluginAsyncZod = async (app) => {
  const { db } = app.services;

  app.get(
    '/shared/:token',
    { config, schema: { ...one, summary: 'Read what a link publishes', response: { 200: SharedRoutine } } },
    async (request) => (await readPublished(db, await linkFor(request, 'listen'))).routine,
  );

  app.post(
    '/shared/:token/unlock',
    {
      config: { ...config, rateLimit: signInRateLimit(app) },
      schema: {
        ...one,
        summary: "Give a link's password, for a cookie that opens it",
        body: LinkPassword,
        response: NO_CONTENT,
      },
    },
    async (request, reply) => {
      const link = await findLink(db, request.params.token);
      if (!link) throw deadLink();
      const checking = withGuessLimit(request, ['link', link.id], async () => {
        if (
          link.passwordHash &&
          !(await verifyPassword({ hash: link.passwordHash, password: request.body.password }))
        ) {
          throw new Refusal('wrong-password', 'That is not the password of this link.');
        }
        reply.setCookie(LINK_COOKIE, unlockProof(request, link), {
          ...{ path: linkPath(link.token), maxAge: UNLOCKED_SECONDS },
          ...{ httpOnly: true, sameSite: 'lax', secure: needsSecureCookies(request) },
        } as const);
      });
      return done(reply, checking);
    },
  );

  app.get(
    '/shared/:token/export',
    {
      config,
      schema: {
        ...one,
        summary: 'Download the words of a link that allows it',
        querystring: z.object({ format: ExportFormat.exclude(['zip']).default('html') }),
        response: downloadResponse(SHEET_MEDIA_TYPES),
      },
    },
    async (request, reply) =>
      sendSheet(reply, (await readPublished(db, await linkFor(request, 'download'))).routine, request.query.format),
  );

  app.post(
    '/shared/:token/copy',
    {
      config: { rateLimit: uploadRateLimit(app) },
      schema: {
        ...one,
        summary: 'Make your own routine from a link that allows downloads',
        querystring: Destination,
        response: { 201: Routine },
      },
    },
    async (request, reply) =>
      reply.code(201).send(await copyPublished(request.scope, await linkFor(request, 'download'), request.query)),
  );
};
