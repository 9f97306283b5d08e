import { IdParams, MemberProgress, PracticeReport, ReadinessChoice } from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { done, itemsOf, NO_CONTENT } from '../http/openapi.ts';
import { listProgress, markReadiness, reportPractice } from './progress.ts';

const one = { tags: ['Progress'], params: IdParams, response: NO_CONTENT };

export const progressRoutes: FastifyPluginAsyncZod = async (app) => {
  app.get(
    '/routines/:id/progress',
    {
      schema: {
        ...one,
        summary: "Read everybody's progress as a coach, or else your own",
        response: { 200: itemsOf(MemberProgress) },
      },
    },
    async ({ scope, params }) => ({ items: await listProgress(scope, params.id) }),
  );

  app.put(
    '/parts/:id/readiness',
    { schema: { ...one, summary: 'Say how ready you are', body: ReadinessChoice } },
    ({ scope, params, body }, reply) => done(reply, markReadiness(scope, params.id, body)),
  );

  app.put(
    '/parts/:id/practice',
    { schema: { ...one, summary: 'Report your practice', body: PracticeReport } },
    ({ scope, params, body }, reply) => done(reply, reportPractice(scope, params.id, body)),
  );
};
