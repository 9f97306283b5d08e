import type { Database, InviteRow, Prisma } from '@runthrough/server';
import type { Invite, InvitePreview, NewInvite } from '@runthrough/shared/api';
import { authorize, inviteFor } from '../access/access.ts';
import { futureTime } from '../http/future-time.ts';
import { Refusal } from '../http/refusal.ts';
import { newToken } from '../http/tokens.ts';
import type { Scope } from '../scope.ts';
import { manageTroupe } from './edit-troupe.ts';

const DEFAULT_LIFE_MS = 7 * 86_400_000;

const RANKS = { dancer: 0, coach: 1, owner: 2 };

function usable(): Prisma.InviteWhereInput {
  return {
    expiresAt: { gt: new Date() },
    maker: { isDisabled: false },
    OR: [{ usesLeft: null }, { usesLeft: { gt: 0 } }],
  };
}

function presentInvite({ id, token, role, usesLeft, expiresAt }: InviteRow, origin: string): Invite {
  // After the `#`, the token is never sent in a URL, so it stays out of logs and referrers.
  return { id, token, url: `${origin}/join#invite=${token}`, role, usesLeft, expiresAt: expiresAt.toISOString() };
}

export async function listInvites(scope: Scope, troupeId: string, origin: string): Promise<Invite[]> {
  await authorize(scope, troupeId, 'manage', 'troupe');
  const invites = await scope.db.invite.findMany({ where: { troupeId, ...usable() }, orderBy: { createdAt: 'desc' } });
  return invites.map((invite) => presentInvite(invite, origin));
}

export async function createInvite(scope: Scope, troupeId: string, fields: NewInvite, origin: string): Promise<Invite> {
  const expiresAt = fields.expiresAt ? futureTime(fields.expiresAt) : new Date(Date.now() + DEFAULT_LIFE_MS);
  const data = {
    troupeId,
    makerId: scope.user.id,
    token: newToken(),
    role: fields.role,
    usesLeft: fields.uses,
    expiresAt,
  };
  return presentInvite(await manageTroupe(scope, troupeId, (tx) => tx.invite.create({ data })), origin);
}

export async function revokeInvite(scope: Scope, id: string): Promise<void> {
  await inviteFor(scope, id);
  await scope.db.invite.deleteMany({ where: { id } });
}

export async function previewInvite(db: Database, token: string): Promise<InvitePreview> {
  const invite = await db.invite.findFirst({ where: { token, ...usable() }, include: { troupe: true, maker: true } });
  if (!invite) throw deadInvite();
  return {
    troupeId: invite.troupeId,
    troupeName: invite.troupe.name,
    role: invite.role,
    inviterName: invite.maker.name,
  };
}

/** A member whose role is at least the invitation's uses nothing up. Returns the troupe's id. */
export async function acceptInvite(
  { db, user }: { db: Database; user: { id: string } },
  token: string,
): Promise<string> {
  const invite = await db.invite.findUnique({ where: { token } });
  const member = invite && (await db.membership.findFirst({ where: { troupeId: invite.troupeId, userId: user.id } }));
  if (member && RANKS[member.role] >= RANKS[invite.role]) return member.troupeId;
  return (await withInvite(db, token, async () => ({ user }))).troupeId;
}

/** Takes one use of an invitation, and gives it back unless `arrive` brings someone, who then joins. */
export async function withInvite<Arrival extends { user: { id: string } }>(
  db: Database,
  token: string,
  arrive: () => Promise<Arrival>,
) {
  const [invite] = await db.invite.updateManyAndReturn({
    where: { token, ...usable() },
    data: { usesLeft: { decrement: 1 } },
  });
  if (!invite) throw deadInvite();
  const { id, troupeId, role } = invite;
  const arrival = await arrive().catch(async (error) => {
    await db.invite.updateMany({ where: { id }, data: { usesLeft: { increment: 1 } } });
    throw error;
  });
  const key = { troupeId, userId: arrival.user.id };
  await db.membership.upsert({ where: { userId_troupeId: key }, create: { ...key, role }, update: { role } });
  return { arrival, troupeId };
}

function deadInvite(): Refusal {
  return new Refusal(
    'not-found',
    'This invitation does not work. It may have expired, been used up or been taken back. Ask for a new one.',
  );
}
