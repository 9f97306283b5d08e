import { createHmac } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import { batched } from '../access/batched.ts';
import { isSameToken } from '../http/tokens.ts';
import { RENEW_AFTER_SECONDS, SESSION_COOKIE, SESSION_SECONDS } from './auth.ts';

const findSession = batched(
  ({ token }: { token: string }) => token,
  (db, keys) =>
    db.$queryRaw<{ token: string; sessionId: string; id: string; name: string }[]>`
      SELECT token, s.id AS "sessionId", u.id, u.name FROM "Session" s JOIN "User" u ON u.id = s."userId"
      WHERE token = ANY(${keys.map(({ token }) => token)}) AND NOT u."isDisabled"
        AND s."expiresAt" > now() + make_interval(secs => ${SESSION_SECONDS - RENEW_AFTER_SECONDS})`,
);

/**
 * A session that is plainly good and needs no renewing, as nearly every request has. All else is null, and is left to
 * better-auth, whose own check costs more than serving a range of audio.
 */
export async function settledSession(request: FastifyRequest) {
  const token = tokenOf(request);
  const found = token ? await findSession(request.server.services.db, { token }) : null;
  return found && { user: { id: found.id, name: found.name }, sessionId: found.sessionId };
}

function tokenOf({ headers: { authorization }, cookies, server }: FastifyRequest): string | undefined {
  if (authorization !== undefined) return /^Bearer (\w+)$/.exec(authorization)?.[1];
  const [, token, signature] = /^(\w+)\.(.+)$/.exec(cookies[SESSION_COOKIE] ?? '') ?? [];
  if (!token || !signature) return undefined;
  return isSameToken(signature, createHmac('sha256', server.authSecret).update(token).digest('base64'))
    ? token
    : undefined;
}
