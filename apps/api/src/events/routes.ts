import { IdParams, RoutineEvent } from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { routineFor } from '../access/access.ts';
import { EventStream, eventStreamResponse } from './event-stream.ts';

const schema = {
  tags: ['Routines'],
  summary: "Follow a routine's changes and progress, as server-sent events",
  params: IdParams,
  response: eventStreamResponse(RoutineEvent),
};

export const eventRoutes: FastifyPluginAsyncZod = async (app) => {
  app.get('/routines/:id/events', { schema, exposeHeadRoute: false }, async ({ scope, params }, reply) => {
    const { id, troupeId } = await routineFor(scope, params.id, 'view');
    const stream = new EventStream<RoutineEvent>(scope, async () => {
      // A stream that is opened anew follows the right troupe.
      if ((await routineFor(scope, id, 'view')).troupeId !== troupeId) throw new Error('The routine has moved');
    });
    function pass(event: RoutineEvent): void {
      // Whatever takes access away is followed by `changed`.
      if (event.type === 'changed') stream.checkAccess();
      stream.send(event);
    }
    for (const topicId of [id, troupeId, scope.user.id]) stream.onClose(scope.events.subscribe(topicId, pass));
    pass({ type: 'changed' });
    return stream.sendAs(reply);
  });
};
