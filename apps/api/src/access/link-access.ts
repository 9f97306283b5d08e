import { createHmac } from 'node:crypto';
import type { Database, Prisma, RoutineRow, ShareRow } from '@runthrough/server';
import type { FastifyRequest } from 'fastify';
import { Refusal } from '../http/refusal.ts';
import { isSameToken } from '../http/tokens.ts';
import { enforce } from './policy.ts';

export const LINK_COOKIE = 'runthrough.link';

export type Link = ShareRow & { routine: RoutineRow };

export const linkPath = (token: string) => `/api/v1/shared/${token}`;

/** A link that works now, locked or not. One whose maker has been disabled rests for as long as they are. */
export function findLink(db: Database, token: string): Promise<Link | null> {
  return db.share.findUnique({
    where: {
      token,
      routine: { deletedAt: null },
      maker: { isDisabled: false },
      OR: [{ expiresAt: null }, { expiresAt: { gt: new Date() } }],
    },
    include: { routine: true },
  });
}

/** Every request that is made with a link starts here, so revoking it takes effect with the next one. */
export async function linkFor(
  request: FastifyRequest<{ Params: { token: string } }>,
  action: 'listen' | 'download',
): Promise<Link> {
  const link = await findLink(request.server.services.db, request.params.token);
  if (!link) throw deadLink();
  if (link.passwordHash && !isSameToken(request.cookies[LINK_COOKIE] ?? '', unlockProof(request, link))) {
    throw new Refusal('password-needed', 'This link needs a password.');
  }
  enforce(link.allowsDownloads ? 'link-with-downloads' : 'link', action, { name: 'link', seenWith: 'listen' });
  return link;
}

/** A filter for the parts that a link gives. */
export function publishedParts({ routineId, partIds }: ShareRow): Prisma.PartWhereInput {
  return { routineId, deletedAt: null, ...(partIds.length > 0 && { id: { in: partIds } }) };
}

/** What a browser holds once it has given a link's password. It opens no other link. */
export function unlockProof({ server }: FastifyRequest, { id, passwordHash }: ShareRow): string {
  return createHmac('sha256', server.authSecret).update(`link ${id} ${passwordHash}`).digest('base64url');
}

export function deadLink(): Refusal {
  return new Refusal(
    'not-found',
    'This link does not work. It may have expired, or been taken back. Ask for a new one.',
  );
}
