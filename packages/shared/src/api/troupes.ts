import { z } from 'zod';
import { Role } from './accounts.ts';
import { expectedTexts, Id, Title, Token, UserId } from './common.ts';

export const Member = z
  .object({
    userId: z.string(),
    name: z.string(),
    email: z.string().nullable().describe('Shown to owners alone'),
    role: Role,
    joinedAt: z.iso.datetime(),
  })
  .meta({ id: 'Member' });
export type Member = z.infer<typeof Member>;

export const Troupe = z
  .object({ id: Id, name: z.string(), isPersonal: z.boolean(), role: Role.describe('Yours'), members: z.array(Member) })
  .meta({ id: 'Troupe' });
export type Troupe = z.infer<typeof Troupe>;

export const NewTroupe = z.object({ name: Title });

export const TroupeChanges = NewTroupe.extend({ expected: expectedTexts('name') }).partial();
export type TroupeChanges = z.infer<typeof TroupeChanges>;

export const MemberParams = z.object({ id: Id, userId: UserId });
export const MemberChanges = z.object({ role: Role });

export const Invite = z
  .object({
    id: Id,
    token: z.string(),
    url: z.string(),
    role: Role,
    usesLeft: z.int().nullable(),
    expiresAt: z.iso.datetime(),
  })
  .meta({ id: 'Invite' });
export type Invite = z.infer<typeof Invite>;

export const NewInvite = z.object({
  role: Role.default('dancer'),
  expiresAt: z.iso.datetime({ offset: true }).optional().describe('In a week when left out'),
  uses: z.int().min(1).max(10_000).nullish().describe('How many people it lets in; any number when left out'),
});
export type NewInvite = z.infer<typeof NewInvite>;

/** In a body rather than a path, which keeps it out of logs. */
export const InviteToken = z.object({ token: Token });

export const InvitePreview = z.object({ troupeId: Id, troupeName: z.string(), role: Role, inviterName: z.string() });
export type InvitePreview = z.infer<typeof InvitePreview>;
