import { z } from 'zod';
import { Id, Line, PageQuery, UserId } from './common.ts';

export const UserParams = z.object({ userId: UserId });

export const UserQuery = PageQuery.extend({ text: Line.default('').describe('Part of a name or an email address') });
export type UserQuery = z.infer<typeof UserQuery>;

export const User = z
  .object({
    id: z.string(),
    name: z.string(),
    email: z.string(),
    isAdmin: z.boolean(),
    isDisabled: z.boolean(),
    createdAt: z.iso.datetime(),
  })
  .meta({ id: 'User' });
export type User = z.infer<typeof User>;

export const UserChanges = User.pick({ isAdmin: true, isDisabled: true }).partial();
export type UserChanges = z.infer<typeof UserChanges>;

export const ResetLink = z.object({ url: z.string(), expiresAt: z.iso.datetime() });
export type ResetLink = z.infer<typeof ResetLink>;

export const TroupeStorage = z
  .object({
    troupeId: Id,
    name: z.string(),
    isPersonal: z.boolean(),
    memberCount: z.int(),
    routineCount: z.int(),
    sizeBytes: z.number().describe('Its originals, the trash included: what its quota counts'),
  })
  .meta({ id: 'TroupeStorage' });
export type TroupeStorage = z.infer<typeof TroupeStorage>;

export const FailedWork = z
  .object({
    kind: z.enum(['track', 'part', 'video', 'recording']),
    id: Id,
    title: z.string(),
    troupeName: z.string(),
    message: z.string(),
    canRetry: z.boolean(),
    createdAt: z.iso.datetime(),
  })
  .meta({ id: 'FailedWork' });
export type FailedWork = z.infer<typeof FailedWork>;
