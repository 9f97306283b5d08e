import type { FastifyInstance } from 'fastify';
import { withInvite } from '../troupes/invites.ts';
import { hasAccounts, withFirstAccountToken } from './first-account.ts';

/** Runs `signUp` if this person may have an account. With a troupe's invitation, they also land in that troupe. */
export async function admit<Account extends { user: { id: string } }>(
  { services: { db }, authSecret }: FastifyInstance,
  { signup, inviteToken }: { signup: 'invite' | 'open'; inviteToken: string | undefined },
  signUp: () => Promise<Account>,
): Promise<Account> {
  if (inviteToken && (await db.invite.findUnique({ where: { token: inviteToken } }))) {
    return (await withInvite(db, inviteToken, signUp)).arrival;
  }
  // Someone whose invitation was taken back should learn that, rather than get an account without its troupe.
  if (signup === 'open' && !(inviteToken && (await hasAccounts(db)))) return signUp();
  return withFirstAccountToken(db, authSecret, inviteToken, signUp);
}
