import type { Database, Services } from '@runthrough/server';
import { MAX_PASSWORD_CHARACTERS, MIN_PASSWORD_CHARACTERS } from '@runthrough/shared';
import { prismaAdapter } from 'better-auth/adapters/prisma';
import { betterAuth } from 'better-auth/minimal';
import { bearer } from 'better-auth/plugins/bearer';
import { Refusal } from '../http/refusal.ts';
import { makeAdminIfFirst } from './first-account.ts';
import { personalTroupeId } from './personal-troupe.ts';
import { signInAs } from './sign-in-as.ts';

export const SESSION_SECONDS = 90 * 24 * 3600;
export const RENEW_AFTER_SECONDS = 24 * 3600;

const COOKIE_PREFIX = 'runthrough';
export const SESSION_COOKIE = `${COOKIE_PREFIX}.session_token`;

/** Filled in by this server from the connection, so a client cannot choose it. */
export const CLIENT_ADDRESS_HEADER = 'x-runthrough-client';

export type Auth = ReturnType<typeof createAuth>;

export function createAuth({ db, config, log }: Services, secret: string) {
  return betterAuth({
    appName: 'Runthrough',
    secret,
    baseURL: config.publicOrigin ?? `http://localhost:${config.port}`,
    database: prismaAdapter(db, { provider: 'postgresql', transaction: true }),
    emailAndPassword: {
      enabled: true,
      minPasswordLength: MIN_PASSWORD_CHARACTERS,
      maxPasswordLength: MAX_PASSWORD_CHARACTERS,
    },
    user: { additionalFields: { isDisabled: { type: 'boolean', input: false, required: false } } },
    session: { expiresIn: SESSION_SECONDS, updateAge: RENEW_AFTER_SECONDS },
    plugins: [bearer(), signInAs],
    telemetry: { enabled: false },
    // Fastify limits rates and checks origins for every route alike.
    rateLimit: { enabled: false },
    advanced: {
      disableCSRFCheck: true,
      cookiePrefix: COOKIE_PREFIX,
      // One server is reached over both HTTPS and plain HTTP on a LAN, so `relay` decides per request.
      useSecureCookies: false,
      ipAddress: { ipAddressHeaders: [CLIENT_ADDRESS_HEADER] },
    },
    logger: { log: (level, message, ...details) => log[level === 'error' ? 'error' : 'debug']({ details }, message) },
    databaseHooks: {
      user: { create: { after: (user) => welcomeUser(db, user) } },
      session: { create: { before: ({ userId }) => assertNotDisabled(db, userId) } },
    },
  });
}

/** For every new account, however it was made. */
export async function welcomeUser(db: Database, user: { id: string; name: string }): Promise<void> {
  await personalTroupeId(db, user);
  await makeAdminIfFirst(db, user.id);
}

export async function assertNotDisabled(db: Database, id: string): Promise<void> {
  if (await db.user.findUnique({ where: { id, isDisabled: true } })) {
    throw new Refusal('disabled', 'This account has been disabled. Ask whoever runs the server.');
  }
}
