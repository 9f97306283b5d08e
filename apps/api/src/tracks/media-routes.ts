import { fileKeys } from '@runthrough/server';
import { IdParams, StretchQuery } from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { trackFor } from '../access/access.ts';
import { fileResponses } from '../http/openapi.ts';
import { stillPreparing } from '../media/made-files.ts';
import { M4A, PEAKS, sendMedia, sendStoredFile } from '../media/send-media.ts';
import { ensureSlice, ensureStretched, SliceIndex } from './cached-audio.ts';
import { processAgain } from './tracks.ts';

const one = { tags: ['Tracks'], params: IdParams };

const SliceParams = IdParams.extend({ index: SliceIndex });
const SLICE_DOCS = {
  summary: "Get about half a minute of a track's audio",
  description:
    'With u = 1024/300 seconds, slice n begins at track time max(0, 8n - 1) × u, and reaches past 8(n + 1) × u.',
};

const CENTROID_DOCS = {
  summary: 'Get how bright a track sounds over time',
  description: 'A byte n for each tenth of a second: a spectral centroid of 20 × 2^(n/25) Hz, or silence when n is 0.',
};

export const trackMediaRoutes: FastifyPluginAsyncZod = async (app) => {
  app.get(
    '/tracks/:id/peaks',
    { schema: { ...one, summary: "Get a track's waveform", response: fileResponses(PEAKS) } },
    async ({ scope, params }, reply) => {
      const track = await trackFor(scope, params.id, 'view');
      if (track.durationSeconds === null) throw stillPreparing();
      const rebuild = async () => track.status === 'ready' && processAgain(scope, track);
      return sendMedia(reply, { key: fileKeys.peaks(track.id), type: PEAKS, rebuild });
    },
  );

  app.get(
    '/tracks/:id/centroids',
    { schema: { ...one, ...CENTROID_DOCS, response: fileResponses(PEAKS) } },
    async ({ scope, params }, reply) => {
      const track = await trackFor(scope, params.id, 'view');
      if (track.status !== 'ready') throw stillPreparing();
      const rebuild = () => processAgain(scope, track);
      return sendMedia(reply, { key: fileKeys.centroids(track.id), type: PEAKS, rebuild });
    },
  );

  app.get(
    '/tracks/:id/audio',
    { schema: { ...one, summary: "Get a track's audio", response: fileResponses(M4A) } },
    async ({ scope, params }, reply) => {
      const track = await trackFor(scope, params.id, 'view');
      if (track.status !== 'ready') throw stillPreparing();
      return sendMedia(reply, {
        key: fileKeys.trackAudio(track.id),
        type: M4A,
        rebuild: () => processAgain(scope, track),
      });
    },
  );

  app.get(
    '/tracks/:id/slices/:index',
    { schema: { ...one, ...SLICE_DOCS, params: SliceParams, response: fileResponses(M4A) } },
    async ({ scope, params }, reply) => {
      const track = await trackFor(scope, params.id, 'view');
      return sendStoredFile(reply, { key: await ensureSlice(scope, track, params.index), type: M4A });
    },
  );

  app.get(
    '/tracks/:id/stretched',
    {
      schema: {
        ...one,
        summary: 'Get some of a track at another speed, with its pitch kept',
        querystring: StretchQuery,
        response: fileResponses(M4A),
      },
    },
    async ({ scope, params, query }, reply) => {
      const track = await trackFor(scope, params.id, 'view');
      return sendStoredFile(reply, { key: await ensureStretched(scope, track, query), type: M4A });
    },
  );
};
