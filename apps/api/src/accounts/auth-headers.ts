import { isAPIError } from 'better-auth/api';
import { fromNodeHeaders } from 'better-auth/node';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { needsSecureCookies } from '../http/public-address.ts';
import { Refusal } from '../http/refusal.ts';
import { CLIENT_ADDRESS_HEADER } from './auth.ts';

/** What every call to better-auth is given. */
export function callOf(request: FastifyRequest) {
  const { cookie, authorization, 'user-agent': userAgent } = request.headers;
  const headers = fromNodeHeaders({
    cookie,
    authorization,
    'user-agent': userAgent,
    [CLIENT_ADDRESS_HEADER]: request.ip,
  });
  return { headers, returnHeaders: true } as const;
}

/** Passes the cookies of a call to better-auth on to the browser, and its errors on as refusals. */
export async function relay<Body>(
  reply: FastifyReply,
  call: Promise<{ headers: Headers; response: Body }>,
): Promise<Body> {
  try {
    const { headers, response } = await call;
    for (const cookie of headers.getSetCookie())
      reply.header('set-cookie', needsSecureCookies(reply.request) ? `${cookie}; Secure` : cookie);
    return response;
  } catch (error) {
    if (!isAPIError(error) || error.statusCode >= 500) throw error;
    if (error.body?.code?.startsWith('USER_ALREADY_EXISTS')) {
      throw new Refusal('duplicate', 'There is already an account with this email address. Sign in instead.');
    }
    if (error.statusCode === 401) throw new Refusal('wrong-password', 'The email address or the password is wrong.');
    throw new Refusal('invalid', `${error.message}.`);
  }
}
