import { PassThrough } from 'node:stream';
import type { FastifyReply } from 'fastify';
import type { z } from 'zod';
import type { Scope } from '../scope.ts';

/** Proxies close a connection that is quiet for 30 s or more. */
const HEARTBEAT_MS = 10_000;
const RECONNECT_MS = 1000;

export function eventStreamResponse(schema: z.ZodType) {
  return { 200: { description: 'One event a message', content: { 'text/event-stream': { schema } } } };
}

/** Server-sent events for someone who stays signed in, and for whom `assertAllowed` goes on passing. */
export class EventStream<Event> {
  readonly #stream = new PassThrough();
  readonly #assertAllowed: () => Promise<unknown>;
  #turn: Promise<unknown> = Promise.resolve();

  constructor({ db, sessionId }: Scope, assertAllowed?: () => Promise<unknown>) {
    this.#assertAllowed = async () => {
      await db.session.findUniqueOrThrow({ where: { id: sessionId, expiresAt: { gt: new Date() } } });
      await assertAllowed?.();
    };
    this.#write(`retry: ${RECONNECT_MS}\n`);
    this.onHeartbeat(() => {
      this.#write(': still here\n\n');
      this.checkAccess();
    });
  }

  send(event: Event): void {
    this.#turn = this.#turn.then(() => this.#write(`data: ${JSON.stringify(event)}\n\n`));
  }

  /** Nothing after this is sent until access has been checked. */
  checkAccess(): void {
    this.#turn = this.#turn.then(this.#assertAllowed).catch(() => this.#stream.end());
  }

  onHeartbeat(beat: () => void): void {
    const timer = setInterval(beat, HEARTBEAT_MS);
    this.onClose(() => clearInterval(timer));
  }

  /** Fastify destroys the stream when the client goes away. */
  onClose(release: () => void): void {
    this.#stream.once('close', release);
  }

  sendAs(reply: FastifyReply) {
    return reply.type('text/event-stream').header('x-accel-buffering', 'no').send(this.#stream) as never;
  }

  #write(text: string): void {
    // A reader that has fallen this far behind starts afresh instead of filling memory.
    if (this.#stream.writable && !this.#stream.write(text)) this.#stream.end();
  }
}
