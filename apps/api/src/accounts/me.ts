import { DEFAULT_PREFERENCES } from '@runthrough/shared';
import { type Me, type MeChanges, Preferences } from '@runthrough/shared/api';
import type { Scope } from '../scope.ts';
import { personalTroupeId } from './personal-troupe.ts';

export async function readMe(scope: Scope): Promise<Me> {
  const { db } = scope;
  const { id } = scope.user;
  await personalTroupeId(db, scope.user);
  const { memberships, preferences, accounts, ...user } = await db.user.findUniqueOrThrow({
    where: { id },
    include: { accounts: true, memberships: { include: { troupe: true }, orderBy: { createdAt: 'asc' } } },
  });
  const troupes = memberships.map(({ role, troupe }) => ({
    id: troupe.id,
    name: troupe.name,
    role,
    isPersonal: troupe.personalUserId !== null,
  }));
  const hasPassword = accounts.some(({ password }) => password !== null);
  const hasSingleSignOn = accounts.some(({ password }) => password === null);
  return {
    ...user,
    troupes,
    hasPassword,
    hasSingleSignOn,
    preferences: { ...DEFAULT_PREFERENCES, ...Preferences.partial().parse(preferences) },
  };
}

export async function changeMe(scope: Scope, { name, preferences = {} }: MeChanges): Promise<Me> {
  const { db, user } = scope;
  // Otherwise a request that still knows the old name could make the troupe just after the renaming.
  await personalTroupeId(db, user);
  await db.$transaction([
    db.user.update({ where: { id: user.id }, data: { name } }),
    db.troupe.updateMany({ where: { personalUserId: user.id }, data: { name } }),
    // Merged by the database, so that two devices can each change a different one.
    db.$executeRaw`UPDATE "User" SET preferences = preferences || ${JSON.stringify(preferences)}::jsonb WHERE id = ${user.id}`,
  ]);
  return readMe(scope);
}
