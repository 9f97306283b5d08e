import type { X509Certificate } from 'node:crypto';
import type { Services } from '@runthrough/server';

/** The services, and the person on whose behalf they are used. */
export interface Scope extends Services {
  user: { id: string; name: string };
  sessionId: string;
}

/** Where the server has made its own certificate. */
export interface OwnCertificate {
  /** What phones have to trust. */
  authority: X509Certificate;
  names(): string[];
}

declare module 'fastify' {
  interface FastifyInstance {
    services: Services;
    /** Signs cookies. */
    authSecret: string;
    ownCertificate: OwnCertificate | undefined;
  }
  interface FastifyRequest {
    /** Set on every route that is not public. */
    scope: Scope;
  }
  interface FastifyContextConfig {
    /** Routes need a signed-in user unless they say this. */
    isPublic?: boolean;
    /** A public route that has a `scope` all the same, when someone is signed in. */
    readsSession?: boolean;
  }
}
