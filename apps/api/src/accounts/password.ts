import { randomUUID } from 'node:crypto';
import type { Database, Transaction } from '@runthrough/server';
import type { PasswordChange, PasswordReset, ResetLink } from '@runthrough/shared/api';
import { hashPassword, verifyPassword } from 'better-auth/crypto';
import type { FastifyRequest } from 'fastify';
import { withGuessLimit } from '../http/guess-limit.ts';
import { Refusal } from '../http/refusal.ts';
import { hashOf, newToken } from '../http/tokens.ts';
import { assertNotDisabled } from './auth.ts';
import { signOutOtherDevices } from './devices.ts';

const RESET_LINK_LIFE_MS = 24 * 3_600_000;

/** Where better-auth keeps someone's password. */
const passwordAccount = (userId: string) => ({ providerId: 'credential', accountId: userId });

/** An account that only has single sign-on has none to give. */
export async function assertOwnPassword(request: FastifyRequest, password: string): Promise<void> {
  const { db, user } = request.scope;
  const hash = (await db.account.findFirst({ where: passwordAccount(user.id) }))?.password;
  await withGuessLimit(request, ['account', user.id], async () => {
    if (hash && !(await verifyPassword({ hash, password })))
      throw new Refusal('wrong-password', 'That is not your current password.');
  });
}

/** Whoever knew the old password is signed out. */
export async function changePassword(request: FastifyRequest, change: PasswordChange): Promise<void> {
  const { scope } = request;
  await assertOwnPassword(request, change.currentPassword);
  await setPassword(scope.db, scope.user.id, await hashPassword(change.newPassword));
  await signOutOtherDevices(scope);
}

/** It works once, and takes the place of any earlier one. */
export async function makeResetLink(db: Database, userId: string, origin: string): Promise<ResetLink> {
  const token = newToken();
  const reset = { tokenHash: hashOf(token), expiresAt: new Date(Date.now() + RESET_LINK_LIFE_MS) };
  await db.passwordReset.upsert({ where: { userId }, create: { userId, ...reset }, update: reset });
  return { url: `${origin}/reset-password#token=${token}`, expiresAt: reset.expiresAt.toISOString() };
}

/** Signs the account out everywhere, and returns its id. */
export async function resetPassword(db: Database, { token, newPassword }: PasswordReset): Promise<string> {
  const where = { tokenHash: hashOf(token), expiresAt: { gt: new Date() } };
  const deadLink = new Refusal(
    'not-found',
    'This link has been used, or has expired. Ask whoever runs the server for a new one.',
  );
  const reset = await db.passwordReset.findFirst({ where });
  if (!reset) throw deadLink;
  await assertNotDisabled(db, reset.userId);
  const hash = await hashPassword(newPassword);
  await db.$transaction(async (tx) => {
    if ((await tx.passwordReset.deleteMany({ where })).count === 0) throw deadLink;
    await setPassword(tx, reset.userId, hash);
    await tx.session.deleteMany({ where: { userId: reset.userId } });
  });
  return reset.userId;
}

async function setPassword(db: Transaction, userId: string, password: string): Promise<void> {
  const key = passwordAccount(userId);
  await db.account.upsert({
    where: { providerId_accountId: key },
    create: { ...key, id: randomUUID(), userId, password },
    update: { password },
  });
  await db.passwordReset.deleteMany({ where: { userId } });
}
