import { createHmac } from 'node:crypto';
import type { Database } from '@runthrough/server';
import { Refusal } from '../http/refusal.ts';
import { isSameToken } from '../http/tokens.ts';

export async function hasAccounts(db: Database): Promise<boolean> {
  return (await db.user.findFirst({ select: { id: true } })) !== null;
}

/** The token of the one-time link, or null once an account exists. Derived, so every process agrees on it. */
export async function firstAccountToken(db: Database, authSecret: string): Promise<string | null> {
  if (await hasAccounts(db)) return null;
  return createHmac('sha256', authSecret).update('first account').digest('base64url').slice(0, 32);
}

/** Runs `signUp` if the token is good. Of several people who use the link at once, one gets in. */
export async function withFirstAccountToken<Result>(
  db: Database,
  authSecret: string,
  token: string | undefined,
  signUp: () => Promise<Result>,
): Promise<Result> {
  const assertTokenIsGood = async () => {
    const expected = await firstAccountToken(db, authSecret);
    if (!expected || !token || !isSameToken(token, expected)) throw inviteNeeded(token, expected === null);
  };
  // Checked before the lock too, so that a wrong token cannot keep the right one out.
  await assertTokenIsGood();
  return db.$transaction(async (tx) => {
    const [lock] = await tx.$queryRaw<{ isHeld: boolean }[]>`
        SELECT pg_try_advisory_xact_lock(hashtext('first account')) AS "isHeld"`;
    if (!lock?.isHeld) throw inviteNeeded(token, true);
    await assertTokenIsGood();
    return signUp();
  });
}

export async function makeAdminIfFirst(db: Database, userId: string): Promise<void> {
  const first = await db.user.findFirst({ orderBy: [{ createdAt: 'asc' }, { id: 'asc' }], select: { id: true } });
  if (first?.id === userId) await db.user.update({ where: { id: userId }, data: { isAdmin: true } });
}

function inviteNeeded(token: string | undefined, isFirstAccountMade: boolean): Refusal {
  if (!isFirstAccountMade) {
    return new Refusal('invite-needed', 'To make the first account, open the link that the server printed at start.');
  }
  const message = token
    ? 'This link has already been used, has expired or was taken back.'
    : 'New accounts on this server need an invitation.';
  return new Refusal('invite-needed', `${message} Sign in, or ask whoever runs the server.`);
}
