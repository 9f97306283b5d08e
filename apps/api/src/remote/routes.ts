import {
  IdParams,
  PlayerReport,
  RemoteCommand,
  type RemoteEvent,
  RemoteStreamQuery,
  SentRemoteEvent,
} from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { deviceNameOf } from '../accounts/devices.ts';
import { EventStream, eventStreamResponse } from '../events/event-stream.ts';
import { done, NO_CONTENT } from '../http/openapi.ts';
import type { Scope } from '../scope.ts';

const tags = ['Remote'];
const one = { tags, params: IdParams, response: NO_CONTENT };

/** The server only passes messages between the devices of one account, and keeps none. */
export const remoteRoutes: FastifyPluginAsyncZod = async (app) => {
  app.get(
    '/me/players/events',
    {
      exposeHeadRoute: false,
      schema: {
        tags,
        summary: 'Follow the players on your devices and the commands to them, as server-sent events',
        querystring: RemoteStreamQuery,
        response: eventStreamResponse(SentRemoteEvent),
      },
    },
    async ({ scope, query: { playerId } }, reply) => {
      const stream = new EventStream<SentRemoteEvent>(scope);
      const send = (event: RemoteEvent) => stream.send({ ...event, sentAtMs: Date.now() });
      const { events, user } = scope;
      stream.onClose(events.subscribe(user.id, () => stream.checkAccess()));
      stream.onClose(events.subscribeToRemote(user.id, send));
      // A player in a hidden tab has slow timers, so it is asked rather than left to report by itself.
      stream.onHeartbeat(() => send({ type: 'roll-call' }));
      if (playerId) stream.onClose(() => relay(scope, { type: 'left', playerId }));
      relay(scope, { type: 'roll-call' });
      return stream.sendAs(reply);
    },
  );

  app.put(
    '/me/players/:id',
    { schema: { ...one, summary: 'Report what a player is doing', body: PlayerReport } },
    ({ scope, params, body, headers }, reply) => {
      const deviceName = deviceNameOf(headers['user-agent']);
      return done(reply, relay(scope, { type: 'report', playerId: params.id, deviceName, ...body }));
    },
  );

  app.post(
    '/me/players/:id/commands',
    { schema: { ...one, summary: 'Send a command to one of your players', body: RemoteCommand } },
    ({ scope, params, body: command }, reply) =>
      done(reply, relay(scope, { type: 'command', playerId: params.id, command })),
  );
};

function relay({ events, user }: Scope, event: RemoteEvent): Promise<void> {
  return events.publishToRemote(user.id, event);
}
