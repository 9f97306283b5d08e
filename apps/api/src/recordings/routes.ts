import {
  IdParams,
  LibraryRecordingQuery,
  pageOf,
  Recording,
  RecordingAsTrack,
  RecordingAudioQuery,
  RecordingChanges,
  RecordingPageQuery,
  RoutineRecordingQuery,
  Track,
} from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { recordingFor } from '../access/recording-access.ts';
import { fileResponses } from '../http/openapi.ts';
import { uploadRateLimit } from '../http/rate-limits.ts';
import { M4A, PEAKS, sendStoredFile } from '../media/send-media.ts';
import { addTrashRoutes } from '../trash/trash-routes.ts';
import { listRecordings, readRecording } from './read-recordings.ts';
import { makeTrackOf } from './recording-as-track.ts';
import { ensureAudio, ensurePeaks } from './recording-media.ts';
import { changeRecording, restoreRecording, retryRecording, trashRecording } from './recordings.ts';
import { uploadToLibrary, uploadToRoutine } from './upload-recording.ts';

const one = { tags: ['Recordings'], params: IdParams, response: { 200: Recording } };
const upload = {
  ...one,
  description: 'The same file, sent to the same place under the same name, is added once.',
  consumes: ['multipart/form-data'],
  response: { 201: Recording },
};

export const recordingRoutes: FastifyPluginAsyncZod = async (app) => {
  const config = { rateLimit: uploadRateLimit(app) };

  app.post(
    '/routines/:id/recordings',
    {
      config,
      schema: {
        ...upload,
        summary: 'Add a recording to a routine, a part or a move',
        querystring: RoutineRecordingQuery,
      },
    },
    async (request, reply) => reply.code(201).send(await uploadToRoutine(request, request.params.id, request.query)),
  );

  app.post(
    '/troupes/:id/recordings',
    { config, schema: { ...upload, summary: 'Add a recording to the library', querystring: LibraryRecordingQuery } },
    async (request, reply) => reply.code(201).send(await uploadToLibrary(request, request.params.id, request.query)),
  );

  app.get(
    '/troupes/:id/recordings',
    {
      schema: {
        ...one,
        summary: 'List the recordings that stand alone in the library',
        querystring: RecordingPageQuery,
        response: { 200: pageOf(Recording) },
      },
    },
    ({ scope, params, query }) => listRecordings(scope, params.id, query),
  );

  app.get('/recordings/:id', { schema: { ...one, summary: 'Read a recording' } }, ({ scope, params }) =>
    readRecording(scope, params.id),
  );

  app.patch(
    '/recordings/:id',
    { schema: { ...one, summary: 'Rename, trim, pin or file a recording', body: RecordingChanges } },
    ({ scope, params, body }) => changeRecording(scope, params.id, body),
  );

  app.post(
    '/recordings/:id/retry',
    { schema: { ...one, summary: 'Try a failed recording again' } },
    ({ scope, params }) => retryRecording(scope, params.id),
  );

  app.post(
    '/recordings/:id/track',
    {
      config,
      schema: { ...one, summary: 'Make a track of a recording', body: RecordingAsTrack, response: { 201: Track } },
    },
    async ({ scope, params, body }, reply) => reply.code(201).send(await makeTrackOf(scope, params.id, body.routineId)),
  );

  addTrashRoutes(app, '/recordings/:id', one, {
    thing: 'a recording',
    trash: trashRecording,
    restore: restoreRecording,
  });

  app.get(
    '/recordings/:id/audio',
    {
      schema: {
        ...one,
        summary: "Get a recording's audio",
        querystring: RecordingAudioQuery,
        response: fileResponses(M4A),
      },
    },
    async ({ scope, params, query }, reply) => {
      const key = await ensureAudio(scope, await recordingFor(scope, params.id, 'view'), query.stretch);
      return sendStoredFile(reply, { key, type: M4A });
    },
  );

  app.get(
    '/recordings/:id/peaks',
    { schema: { ...one, summary: "Get a recording's waveform", response: fileResponses(PEAKS) } },
    async ({ scope, params }, reply) => {
      const recording = await recordingFor(scope, params.id, 'view');
      const key = await ensurePeaks(scope, recording);
      return sendStoredFile(reply, { key, type: PEAKS });
    },
  );
};
