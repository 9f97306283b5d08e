import { fileKeys, TAPE_FORMATS } from '@runthrough/server';
import { IdParams, NewShowMix, NewTape, Tape } from '@runthrough/shared/api';
import type { FastifyReply } from 'fastify';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { partFor } from '../access/access.ts';
import { tapeFor } from '../access/tape-access.ts';
import { downloadResponse, fileResponses } from '../http/openapi.ts';
import { stillPreparing } from '../media/made-files.ts';
import { sendMedia } from '../media/send-media.ts';
import { thumbnailOf } from '../routines/thumbnail.ts';
import { SQUARE, waveformImage } from '../routines/waveform-image.ts';
import type { Scope } from '../scope.ts';
import { orderShowMix, orderTape } from './order-tape.ts';
import { makeAgain, readTape } from './tapes.ts';

const one = { tags: ['Tapes'], params: IdParams };
const ordered = {
  ...one,
  response: { 202: Tape },
  description: 'An order that equals an earlier one gives that tape.',
};
const MEDIA_TYPES = Object.values(TAPE_FORMATS).map(({ mediaType }) => mediaType);

export const tapeRoutes: FastifyPluginAsyncZod = async (app) => {
  app.post(
    '/parts/:id/tapes',
    { schema: { ...ordered, summary: 'Make a practice tape of a part, or of a run from it', body: NewTape } },
    async ({ scope, params, body }, reply) => {
      const { routineId } = await partFor(scope, params.id, 'view');
      return reply.code(202).send(await orderTape(scope, routineId, params.id, body));
    },
  );

  app.post(
    '/routines/:id/tapes',
    { schema: { ...ordered, summary: 'Make a practice tape of a whole routine', body: NewTape } },
    async ({ scope, params, body }, reply) => reply.code(202).send(await orderTape(scope, params.id, params.id, body)),
  );

  app.post(
    '/routines/:id/show-mixes',
    { schema: { ...ordered, summary: 'Make one file of the parts in order, for a venue', body: NewShowMix } },
    async ({ scope, params, body }, reply) => reply.code(202).send(await orderShowMix(scope, params.id, body)),
  );

  app.get(
    '/tapes/:id',
    { schema: { ...one, summary: 'Read a tape or a show mix', response: { 200: Tape } } },
    ({ scope, params }) => readTape(scope, params.id),
  );

  app.get(
    '/tapes/:id/audio',
    { schema: { ...one, summary: "Get a tape's audio", response: fileResponses(...MEDIA_TYPES) } },
    ({ scope, params }, reply) => sendTape(reply, scope, params.id, false),
  );

  app.get(
    '/tapes/:id/download',
    { schema: { ...one, summary: 'Download a tape', response: fileResponses(...MEDIA_TYPES) } },
    ({ scope, params }, reply) => sendTape(reply, scope, params.id, true),
  );

  app.get(
    '/tapes/:id/artwork',
    { schema: { ...one, summary: "Get a picture of a tape's parts", response: downloadResponse(['image/png']) } },
    async ({ scope, params }, reply) => {
      const where = { id: { in: (await tapeFor(scope, params.id)).sourceIds } };
      const parts = await scope.db.part.findMany({ where, orderBy: { position: 'asc' } });
      const tracks = await scope.db.track.findMany({ where: { parts: { some: where } } });
      return reply.type('image/png').send(waveformImage(thumbnailOf({ parts, tracks }), SQUARE) as never);
    },
  );
};

async function sendTape(reply: FastifyReply, scope: Scope, id: string, isDownload: boolean) {
  const tape = await tapeFor(scope, id);
  if (tape.status !== 'ready') throw stillPreparing();
  const name = tape.title === tape.album ? tape.title : `${tape.album} - ${tape.title}`;
  return sendMedia(reply, {
    key: fileKeys.tape(id),
    type: TAPE_FORMATS[tape.format].mediaType,
    downloadName: isDownload ? `${name}.${tape.format}` : undefined,
    rebuild: () => makeAgain(scope, tape),
  });
}
