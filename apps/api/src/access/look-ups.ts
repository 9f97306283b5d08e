// The rows that every request for media needs, of which a class asks for hundreds at once.
import type { Role } from '@runthrough/shared/api';
import { batched } from './batched.ts';

type ById = { id: string };

const idOf = ({ id }: ById) => id;
const withRoutine = (keys: ById[]) => ({ where: { id: { in: keys.map(idOf) } }, include: { routine: true } }) as const;

export const findTrack = batched(idOf, (db, keys) => db.track.findMany(withRoutine(keys)));
export const findPart = batched(idOf, (db, keys) => db.part.findMany(withRoutine(keys)));
export const findVideo = batched(idOf, (db, keys) => db.video.findMany(withRoutine(keys)));

export const findMembership = batched(
  ({ userId, troupeId }: { userId: string; troupeId: string }) => `${troupeId} ${userId}`,
  (db, keys) =>
    db.$queryRaw<{ userId: string; troupeId: string; role: Role }[]>`
      SELECT "userId", "troupeId"::text, role::text FROM "Membership"
      WHERE "userId" = ANY(${keys.map(({ userId }) => userId)}) AND "troupeId" = ANY(${keys.map(({ troupeId }) => troupeId)}::uuid[])`,
);
