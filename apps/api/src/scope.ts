import type { X509Certificate } from 'node:crypto';
import type { Services } from '@runthrough/server';

/** The services, and the person on whose behalf they are used. */
export interface Scope extends Services {
  user: { id: string; name: string };
  sessionId: string;
}

declare module 'fastify' {
  interface FastifyInstance {
    services: Services;
    /** Signs cookies. */
    authSecret: string;
    authority: X509Certificate | undefined;
  }
  interface FastifyRequest {
    /** Set on every route that is not public. */
    scope: Scope;
  }
  interface FastifyContextConfig {
    /** Routes need a signed-in user unless they say this. */
    isPublic?: boolean;
  }
}
