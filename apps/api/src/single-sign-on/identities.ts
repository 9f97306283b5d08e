import { randomUUID } from 'node:crypto';
import type { Database } from '@runthrough/server';
import { cutTo, MAX_TITLE_CHARACTERS } from '@runthrough/shared';
import type { FastifyInstance } from 'fastify';
import { admit } from '../accounts/admission.ts';
import { welcomeUser } from '../accounts/auth.ts';
import { Refusal } from '../http/refusal.ts';
import { acceptInvite } from '../troupes/invites.ts';
import type { Identity } from './provider.ts';

/** The id of the user that an identity stands for, who is made if they may be. */
export async function userOfIdentity(
  app: FastifyInstance,
  identity: Identity,
  admission: Parameters<typeof admit>[1],
): Promise<string> {
  const { db } = app.services;
  const known = await db.account.findUnique({ where: { providerId_accountId: identity.key }, include: { user: true } });
  if (!known) return (await admit(app, admission, () => createUser(db, identity))).user.id;
  if (admission.inviteToken && !known.user.isDisabled)
    await acceptInvite({ db, user: known.user }, admission.inviteToken);
  return known.userId;
}

export async function connectIdentity(db: Database, userId: string, { key }: Identity): Promise<void> {
  const account = await db.account.upsert({
    where: { providerId_accountId: key },
    create: { ...key, id: randomUUID(), userId },
    update: {},
  });
  if (account.userId !== userId)
    throw new Refusal('duplicate', 'That sign-in already belongs to another account here.');
}

async function createUser(db: Database, { key, ...identity }: Identity) {
  const email = identity.email?.trim().toLowerCase();
  if (!email)
    throw new Refusal('invalid', 'The sign-in service did not give your email address, which an account needs.');
  // Addresses here are not verified, so a matching one proves nothing: anybody may have signed up with it.
  if (await db.user.findUnique({ where: { email } })) {
    throw new Refusal(
      'duplicate',
      'There is already an account with your email address. Sign in with its password, then connect this sign-in in Settings.',
    );
  }
  const name = cutTo(identity.name ?? email.slice(0, email.indexOf('@')), MAX_TITLE_CHARACTERS);
  const user = await db.user.create({
    data: { id: randomUUID(), name, email, accounts: { create: { ...key, id: randomUUID() } } },
  });
  await welcomeUser(db, user);
  return { user };
}
