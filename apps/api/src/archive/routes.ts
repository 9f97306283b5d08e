import { Destination, ExportFormat, IdParams, Routine } from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { routineFor } from '../access/access.ts';
import { attachment } from '../http/file-names.ts';
import { downloadResponse } from '../http/openapi.ts';
import { uploadRateLimit } from '../http/rate-limits.ts';
import { readRoutine } from '../routines/routines.ts';
import { SHEET_MEDIA_TYPES, sendSheet } from '../sheets/formats.ts';
import { describeRoutine } from './describe-routine.ts';
import { duplicateRoutine } from './duplicate-routine.ts';
import { importRoutine } from './import-routine.ts';
import { zipOf } from './write-zip.ts';

const ZIP = 'application/zip';
const made = { tags: ['Export and import'], response: { 201: Routine } };

const exportSchema = {
  ...made,
  summary: 'Download a routine',
  description: 'The zip holds the originals, so it takes the right to edit. The other formats hold the words.',
  params: IdParams,
  querystring: z.object({
    format: ExportFormat.default('zip'),
    videos: z.enum(['include', 'omit']).default('include').describe('In a zip'),
  }),
  response: downloadResponse([ZIP, ...SHEET_MEDIA_TYPES]),
};

export const archiveRoutes: FastifyPluginAsyncZod = async (app) => {
  const config = { rateLimit: uploadRateLimit(app) };

  app.get('/routines/:id/export', { schema: exportSchema, exposeHeadRoute: false }, async (request, reply) => {
    const { scope, params, query } = request;
    if (query.format !== 'zip') return sendSheet(reply, await readRoutine(scope, params.id), query.format);
    await routineFor(scope, params.id, 'edit');
    const { archive } = await describeRoutine(scope, params.id, { hasVideos: query.videos === 'include' });
    reply.type(ZIP).header('content-disposition', attachment(`${archive.title}.zip`));
    return reply.send(zipOf(scope.files, archive) as never);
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
