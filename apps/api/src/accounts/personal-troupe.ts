import { type Database, errorCode } from '@runthrough/server';

const TAKEN = 'P2002';

/** Makes the troupe when it is missing, which mends an account whose making was cut short. */
export async function personalTroupeId(db: Database, user: { id: string; name: string }): Promise<string> {
  const find = { where: { personalUserId: user.id }, select: { id: true } };
  const memberships = { create: { userId: user.id, role: 'owner' as const } };
  const troupe =
    (await db.troupe.findUnique(find)) ??
    (await db.troupe.create({ data: { name: user.name, personalUserId: user.id, memberships } }).catch((error) => {
      if (errorCode(error) !== TAKEN) throw error;
      // Another request has just made it.
      return db.troupe.findUniqueOrThrow(find);
    }));
  return troupe.id;
}
