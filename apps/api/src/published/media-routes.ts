import { fileKeys } from '@runthrough/server';
import { Id, LinkParams, SharedGrid, StretchQuery } from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { linkFor } from '../access/link-access.ts';
import { fileResponses } from '../http/openapi.ts';
import { visitorRateLimit } from '../http/rate-limits.ts';
import { stillPreparing } from '../media/made-files.ts';
import { M4A, PEAKS, sendStoredFile } from '../media/send-media.ts';
import { ClipQuery, sendClip, sendPartDownload } from '../parts/part-media.ts';
import { ensureSlice, ensureStretched, SliceIndex } from '../tracks/cached-audio.ts';
import { processAgain } from '../tracks/tracks.ts';
import { ensureCut, JPEG, MP4, sendVideoFile } from '../videos/video-media.ts';
import { publishedGrid } from './published-grid.ts';
import { publishedCentroids, publishedPeaks } from './published-peaks.ts';
import { publishedPart, publishedTrack } from './published-routine.ts';
import { publishedVideo } from './published-videos.ts';

const params = LinkParams.extend({ id: Id });
const audio = { tags: ['Published links'], params, response: fileResponses(M4A) };
const CutQuery = z.object({ cut: z.string().optional().describe("As in the video's `url`") });
const config = { isPublic: true };

const MEASURES = [
  { name: 'peaks', summary: 'Get the waveform of the published music', read: publishedPeaks },
  { name: 'centroids', summary: 'Get how bright the published music sounds', read: publishedCentroids },
] as const;

/** The same files as members get, except that a song is silent outside its published parts. */
export const publishedMediaRoutes: FastifyPluginAsyncZod = async (app) => {
  const { services } = app;
  const { db, files } = services;
  const makesWork = { ...config, rateLimit: visitorRateLimit() };

  app.get(
    '/shared/:token/parts/:id/audio',
    { config, schema: { ...audio, summary: "Get a published part's clip", querystring: ClipQuery } },
    async (request, reply) =>
      sendClip(reply, await publishedPart(db, await linkFor(request, 'listen'), request.params.id), request.query),
  );

  app.get(
    '/shared/:token/parts/:id/download',
    { config, schema: { ...audio, summary: 'Download a published part, if the link allows it' } },
    async (request, reply) => {
      const link = await linkFor(request, 'download');
      return sendPartDownload(reply, { ...(await publishedPart(db, link, request.params.id)), routine: link.routine });
    },
  );

  for (const { name, summary, read } of MEASURES) {
    app.get(
      `/shared/:token/tracks/:id/${name}`,
      { config, schema: { ...audio, summary, response: { 200: fileResponses(PEAKS)[200] } } },
      async (request, reply) => {
        const track = await publishedTrack(db, await linkFor(request, 'listen'), request.params.id);
        if (await files.has(fileKeys[name](track.id)))
          return reply.type(PEAKS).send((await read(files, track)) as never);
        if (track.status === 'ready') await processAgain(services, track);
        throw stillPreparing();
      },
    );
  }

  app.get(
    '/shared/:token/tracks/:id/grid',
    { config, schema: { ...audio, summary: 'Read the counts of the published music', response: { 200: SharedGrid } } },
    async (request) => publishedGrid(db, await publishedTrack(db, await linkFor(request, 'listen'), request.params.id)),
  );

  app.get(
    '/shared/:token/tracks/:id/slices/:index',
    {
      config: makesWork,
      schema: { ...audio, summary: 'Get a slice of the published music', params: params.extend({ index: SliceIndex }) },
    },
    async (request, reply) => {
      const track = await publishedTrack(db, await linkFor(request, 'listen'), request.params.id);
      return sendStoredFile(reply, {
        key: await ensureSlice(services, track, request.params.index, track.audible),
        type: M4A,
      });
    },
  );

  app.get(
    '/shared/:token/tracks/:id/stretched',
    {
      config: makesWork,
      schema: { ...audio, summary: 'Get some of the published music at another speed', querystring: StretchQuery },
    },
    async (request, reply) => {
      const track = await publishedTrack(db, await linkFor(request, 'listen'), request.params.id);
      return sendStoredFile(reply, {
        key: await ensureStretched(services, track, request.query, track.audible),
        type: M4A,
      });
    },
  );

  app.get(
    '/shared/:token/videos/:id/file',
    {
      config,
      schema: { ...audio, summary: 'Get a published video', querystring: CutQuery, response: fileResponses(MP4) },
    },
    async (request, reply) => {
      const { row, cut } = await publishedVideo(
        db,
        await linkFor(request, 'listen'),
        request.params.id,
        request.query.cut,
      );
      return sendStoredFile(reply, { key: await ensureCut(services, row, cut), type: MP4 });
    },
  );

  app.get(
    '/shared/:token/videos/:id/poster',
    {
      config,
      schema: { ...audio, summary: 'Get a still of a video that is published whole', response: fileResponses(JPEG) },
    },
    async (request, reply) => {
      const { row } = await publishedVideo(db, await linkFor(request, 'listen'), request.params.id, undefined);
      return sendVideoFile(reply, row, JPEG);
    },
  );
};
