import type { Database } from '@runthrough/server';

/** Makes the troupe when it is missing, which mends an account whose making was cut short. */
export async function personalTroupeId(db: Database, user: { id: string; name: string }): Promise<string> {
  const troupe = await db.troupe.upsert({
    where: { personalUserId: user.id },
    create: { name: user.name, personalUserId: user.id, memberships: { create: { userId: user.id, role: 'owner' } } },
    update: {},
    select: { id: true },
  });
  return troupe.id;
}
