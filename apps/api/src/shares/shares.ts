import type { ShareRow, Transaction } from '@runthrough/server';
import type { NewShare, Share } from '@runthrough/shared/api';
import { hashPassword } from 'better-auth/crypto';
import { routineFor, shareFor } from '../access/access.ts';
import { rolesThatMay } from '../access/policy.ts';
import { futureTime } from '../http/future-time.ts';
import { notFound } from '../http/refusal.ts';
import { newToken } from '../http/tokens.ts';
import type { Scope } from '../scope.ts';

function presentShare(share: ShareRow & { maker: { name: string } }, origin: string): Share {
  const { id, routineId, token, title, partIds, allowsDownloads } = share;
  return {
    ...{ id, routineId, token, title, allowsDownloads },
    url: `${origin}/s/${token}`,
    partIds: partIds.length > 0 ? partIds : null,
    makerName: share.maker.name,
    hasPassword: share.passwordHash !== null,
    expiresAt: share.expiresAt?.toISOString() ?? null,
    createdAt: share.createdAt.toISOString(),
  };
}

/** Latest first, expired ones included. */
export async function listShares(scope: Scope, routineId: string, origin: string): Promise<Share[]> {
  await routineFor(scope, routineId, 'edit');
  const shares = await scope.db.share.findMany({
    where: { routineId },
    orderBy: { id: 'desc' },
    include: { maker: true },
  });
  return shares.map((share) => presentShare(share, origin));
}

export async function createShare(scope: Scope, routineId: string, fields: NewShare, origin: string): Promise<Share> {
  await routineFor(scope, routineId, 'edit');
  const { title, allowsDownloads, password, expiresAt } = fields;
  const partIds = [...new Set(fields.partIds)];
  if ((await scope.db.part.count({ where: { id: { in: partIds }, routineId, deletedAt: null } })) < partIds.length)
    throw notFound('part');
  const share = await scope.db.share.create({
    data: {
      ...{ routineId, title, partIds, allowsDownloads },
      makerId: scope.user.id,
      token: newToken(),
      expiresAt: expiresAt && futureTime(expiresAt),
      passwordHash: password && (await hashPassword(password)),
    },
  });
  return presentShare({ ...share, maker: scope.user }, origin);
}

export async function revokeShare(scope: Scope, id: string): Promise<void> {
  await shareFor(scope, id);
  await scope.db.share.deleteMany({ where: { id } });
}

/** For after a change of roles, or of a routine's troupe. */
export async function revokeOrphanedShares(tx: Transaction, troupeId: string): Promise<void> {
  const mayEdit = { troupeId, role: { in: rolesThatMay('edit') } };
  await tx.share.deleteMany({ where: { routine: { troupeId }, maker: { memberships: { none: mayEdit } } } });
}
