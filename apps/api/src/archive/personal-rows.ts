import { randomUUID } from 'node:crypto';
import type { Transaction } from '@runthrough/server';
import type { PlayerSettings, RoutineArchive } from '@runthrough/shared/api';

type ArchivedPart = RoutineArchive['parts'][number];

/** With the ids that they have been given here. */
type NewPart = Omit<ArchivedPart, 'moves'> & {
  archivedId: string;
  moves: (ArchivedPart['moves'][number] & { id: string })[];
};

/** The side of an archive that is about people: who dances what, what was said, and what the exporter kept for themselves. */
export async function createPersonalRows(
  tx: Transaction,
  { userId, troupeId, routineId }: { userId: string; troupeId: string; routineId: string },
  parts: NewPart[],
  routineSettings: PlayerSettings | null,
): Promise<void> {
  const memberIds = (await tx.membership.findMany({ where: { troupeId } })).map((member) => member.userId);
  const dancersOf = ({ dancers }: Pick<ArchivedPart, 'dancers'>) =>
    dancers.map((dancer) =>
      dancer.userId && memberIds.includes(dancer.userId) ? { userId: dancer.userId } : { guestName: dancer.name },
    );
  await tx.assignment.createMany({
    skipDuplicates: true,
    data: parts.flatMap((part) => [
      ...dancersOf(part).map((dancer) => ({ ...dancer, partId: part.id })),
      ...part.moves.flatMap((move) => dancersOf(move).map((dancer) => ({ ...dancer, moveId: move.id }))),
    ]),
  });
  await tx.comment.createMany({
    data: parts.flatMap(({ id: partId, comments }) =>
      comments.map(({ authorName: guestName, ...comment }) => ({ ...comment, guestName, partId, troupeId })),
    ),
  });

  const renamed = (settings: PlayerSettings) => ({
    ...settings,
    throughPartId: parts.find((part) => part.archivedId === settings.throughPartId)?.id ?? null,
  });
  const mine = <Fields>(fieldsOf: (part: NewPart) => Fields | null) => ({
    data: parts.flatMap((part) => {
      const fields = fieldsOf(part);
      return fields ? [{ ...fields, userId, partId: part.id }] : [];
    }),
  });
  await tx.savedLoop.createMany({
    data: parts.flatMap(({ id: partId, loops }) => loops.map((loop) => ({ ...loop, partId, userId }))),
  });
  await tx.partSettings.createMany(mine(({ playerSettings }) => playerSettings && { player: renamed(playerSettings) }));
  await tx.privateNote.createMany(mine(({ privateNotes: notes }) => (notes ? { notes } : null)));
  await tx.partReadiness.createMany(mine(({ readiness }) => readiness && { readiness }));
  await tx.practice.createMany(mine(({ practice }) => practice && { ...practice, sittingId: randomUUID() }));
  if (routineSettings)
    await tx.routineSettings.create({ data: { userId, routineId, player: renamed(routineSettings) } });
}
