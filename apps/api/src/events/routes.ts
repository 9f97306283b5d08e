import { PassThrough } from 'node:stream';
import { IdParams, RoutineEvent } from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { routineFor } from '../access/access.ts';
import type { Scope } from '../scope.ts';

/** Proxies close a connection that is quiet for 30 s or more. */
const HEARTBEAT_MS = 20_000;
const RECONNECT_MS = 1000;

const schema = {
  tags: ['Routines'],
  summary: "Follow a routine's changes and progress, as server-sent events",
  params: IdParams,
  response: { 200: { description: 'One event a message', content: { 'text/event-stream': { schema: RoutineEvent } } } },
};

export const eventRoutes: FastifyPluginAsyncZod = async (app) => {
  app.get('/routines/:id/events', { schema, exposeHeadRoute: false }, async ({ scope, params }, reply) => {
    const routine = await routineFor(scope, params.id, 'view');
    reply.type('text/event-stream').header('x-accel-buffering', 'no');
    return reply.send(openEventStream(scope, routine) as never);
  });
};

/** Fastify destroys the stream when the client goes away, which releases everything here. */
function openEventStream(scope: Scope, routine: { id: string; troupeId: string }): PassThrough {
  const stream = new PassThrough();
  const write = (text: string) => {
    // A reader that has fallen this far behind starts afresh instead of filling memory.
    if (stream.writable && !stream.write(text)) stream.end();
  };
  const send = (event: RoutineEvent) => write(`data: ${JSON.stringify(event)}\n\n`);

  // Whatever takes access away is followed by `changed`. Nothing after that is sent until access has been checked.
  let turn = Promise.resolve();
  const checkAccess = () => {
    turn = turn.then(() => assertStillAllowed(scope, routine)).catch(() => void stream.end());
  };
  const onEvent = (event: RoutineEvent) => {
    if (event.type === 'changed') checkAccess();
    turn = turn.then(() => send(event));
  };

  const subscriptions = [routine.id, routine.troupeId, scope.user.id].map((topicId) =>
    scope.events.subscribe(topicId, onEvent),
  );
  const heartbeat = setInterval(() => {
    write(': still here\n\n');
    checkAccess();
  }, HEARTBEAT_MS);
  stream.once('close', () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    clearInterval(heartbeat);
  });

  write(`retry: ${RECONNECT_MS}\n`);
  onEvent({ type: 'changed' });
  return stream;
}

async function assertStillAllowed(scope: Scope, { id, troupeId }: { id: string; troupeId: string }): Promise<void> {
  await scope.db.session.findUniqueOrThrow({ where: { id: scope.sessionId, expiresAt: { gt: new Date() } } });
  // A stream that is opened anew follows the right troupe.
  if ((await routineFor(scope, id, 'view')).troupeId !== troupeId) throw new Error('The routine has moved');
}
