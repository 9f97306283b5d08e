import { IdParams, LoopChanges, NewLoop, PlayerSettings, SavedLoop } from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { done, NO_CONTENT } from '../http/openapi.ts';
import { changeLoop, createLoop, deleteLoop } from './loops.ts';
import { savePartSettings, saveRoutineSettings } from './settings.ts';

const one = { tags: ['Player'], params: IdParams };
const settings = { ...one, body: PlayerSettings, response: { 200: PlayerSettings } };

export const playerRoutes: FastifyPluginAsyncZod = async (app) => {
  app.put(
    '/parts/:id/player-settings',
    { schema: { ...settings, summary: 'Remember how you play a part' } },
    ({ scope, params, body }) => savePartSettings(scope, params.id, body),
  );

  app.put(
    '/routines/:id/player-settings',
    { schema: { ...settings, summary: 'Remember how you run a whole routine' } },
    ({ scope, params, body }) => saveRoutineSettings(scope, params.id, body),
  );

  app.post(
    '/parts/:id/loops',
    { schema: { ...one, summary: 'Keep an A-B loop for yourself', body: NewLoop, response: { 201: SavedLoop } } },
    async ({ scope, params, body }, reply) => reply.code(201).send(await createLoop(scope, params.id, body)),
  );

  app.patch(
    '/loops/:id',
    { schema: { ...one, summary: 'Rename a saved loop', body: LoopChanges, response: { 200: SavedLoop } } },
    ({ scope, params, body }) => changeLoop(scope, params.id, body),
  );

  app.delete(
    '/loops/:id',
    { schema: { ...one, summary: 'Delete a saved loop', response: NO_CONTENT } },
    ({ scope, params }, reply) => done(reply, deleteLoop(scope, params.id)),
  );
};
