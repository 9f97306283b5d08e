import { Destination, ExportFormat, IdParams, Routine } from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { routineFor } from '../access/access.ts';
import { attachment } from '../http/file-names.ts';
import { uploadRateLimit } from '../http/rate-limits.ts';
import { readRoutine } from '../routines/routines.ts';
import { SHEET_FORMATS } from '../sheets/formats.ts';
import { describeRoutine } from './describe-routine.ts';
import { duplicateRoutine } from './duplicate-routine.ts';
import { importRoutine } from './import-routine.ts';
import { zipOf } from './write-zip.ts';

const ZIP = 'application/zip';
const made = { tags: ['Export and import'], response: { 201: Routine } };

const mediaTypes = [ZIP, ...Object.values(SHEET_FORMATS).map((format) => format.mediaType)];
const exportSchema = {
  ...made,
  summary: 'Download a routine',
  description: 'The zip holds the original songs, so it takes the right to edit. The other formats hold the words.',
  params: IdParams,
  querystring: z.object({ format: ExportFormat.default('zip') }),
  response: {
    200: {
      description: 'The file',
      content: Object.fromEntries(mediaTypes.map((type) => [type, { schema: z.file() }])),
    },
  },
};

export const archiveRoutes: FastifyPluginAsyncZod = async (app) => {
  const config = { rateLimit: uploadRateLimit(app) };

  app.get('/routines/:id/export', { schema: exportSchema, exposeHeadRoute: false }, async (request, reply) => {
    const { scope, params, query } = request;
    const send = (name: string, type: string, content: unknown) =>
      reply
        .type(type)
        .header('content-disposition', attachment(name))
        .send(content as never);

    if (query.format === 'zip') {
      await routineFor(scope, params.id, 'edit');
      const { archive } = await describeRoutine(scope, params.id);
      return send(`${archive.title}.zip`, ZIP, zipOf(scope.files, archive));
    }
    const routine = await readRoutine(scope, params.id);
    const { extension, mediaType, write } = SHEET_FORMATS[query.format];
    return send(`${routine.title}.${extension}`, `${mediaType}; charset=utf-8`, write(routine));
  });

  app.post(
    '/routines/import',
    {
      config,
      schema: {
        ...made,
        summary: 'Make a routine from an exported zip',
        consumes: ['multipart/form-data'],
        querystring: Destination,
      },
    },
    async (request, reply) => reply.code(201).send(await importRoutine(request, request.query)),
  );

  app.post(
    '/routines/:id/duplicate',
    { config, schema: { ...made, summary: 'Copy a routine, with its songs', params: IdParams } },
    async ({ scope, params }, reply) => reply.code(201).send(await duplicateRoutine(scope, params.id)),
  );
};
