import rateLimit, { type RateLimitOptions } from '@fastify/rate-limit';
import type { FastifyInstance } from 'fastify';
import { Refusal } from './refusal.ts';
import { sharedCounts } from './shared-counts.ts';

const timeWindow = 60_000;

export async function registerRateLimits(app: FastifyInstance): Promise<void> {
  await app.register(rateLimit, { global: false, store: sharedCounts(app.services.db) });
}

export function signInRateLimit({ services }: FastifyInstance): RateLimitOptions {
  return {
    max: services.config.limits.signInsPerMinute,
    timeWindow,
    errorResponseBuilder: tooMany('sign-ins from this network', 'SIGN_INS_PER_MINUTE'),
  };
}

/** Counted per person, so a class behind one address does not share it. */
export function uploadRateLimit({ services }: FastifyInstance): RateLimitOptions {
  return {
    max: services.config.limits.uploadsPerMinute,
    timeWindow,
    keyGenerator: (request) => request.scope.user.id,
    errorResponseBuilder: tooMany('uploads', 'UPLOADS_PER_MINUTE'),
  };
}

function tooMany(what: string, setting: string): RateLimitOptions['errorResponseBuilder'] {
  return (_request, { max, after }) =>
    new Refusal(
      'too-many-requests',
      `There were more than ${max} ${what} in a minute (${setting}). Try again in ${after}.`,
    );
}

/** For what a visitor can make the server work on. A class of 60 that all change speed every ten seconds stays below it. */
export function visitorRateLimit(): RateLimitOptions {
  return {
    max: 600,
    timeWindow,
    errorResponseBuilder: () =>
      new Refusal('too-many-requests', 'This network is asking for too much music at once. Wait a minute.'),
  };
}
