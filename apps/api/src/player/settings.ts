import { type PersonalPlayer, PlayerSettings } from '@runthrough/shared/api';
import { partFor, routineFor } from '../access/access.ts';
import { notFound } from '../http/refusal.ts';
import type { Scope } from '../scope.ts';
import { presentLoop } from './loops.ts';

/** The caller has checked access to the routine. */
export async function readPersonalPlayer({ db, user }: Scope, routineId: string): Promise<PersonalPlayer> {
  const mine = { userId: user.id, part: { routineId, deletedAt: null } };
  const [ofRoutine, ofParts, loops, visit] = await Promise.all([
    db.routineSettings.findMany({ where: { userId: user.id, routineId } }),
    db.partSettings.findMany({ where: mine }),
    db.savedLoop.findMany({ where: mine, orderBy: [{ startSeconds: 'asc' }, { id: 'asc' }] }),
    db.visit.findFirst({ where: mine }),
  ]);
  const settings = [
    ...ofRoutine.map((row) => [row.routineId, PlayerSettings.parse(row.player)]),
    ...ofParts.map((row) => [row.partId, PlayerSettings.parse(row.player)]),
  ];
  return { settings: Object.fromEntries(settings), loops: loops.map(presentLoop), lastPartId: visit?.partId ?? null };
}

/** Whoever may hear a part may choose how. It is no edit to the routine, and nobody else is told. */
export async function savePartSettings(scope: Scope, partId: string, player: PlayerSettings): Promise<PlayerSettings> {
  const { routineId } = await partFor(scope, partId, 'view');
  const { throughPartId } = player;
  if (throughPartId && !(await scope.db.part.findUnique({ where: { id: throughPartId, routineId } }))) {
    throw notFound('part');
  }
  const key = { userId: scope.user.id, partId };
  await scope.db.partSettings.upsert({ where: { userId_partId: key }, create: { ...key, player }, update: { player } });
  return player;
}

export async function saveRoutineSettings(scope: Scope, routineId: string, settings: PlayerSettings) {
  await routineFor(scope, routineId, 'view');
  const player = { ...settings, throughPartId: null, abLoop: null };
  const key = { userId: scope.user.id, routineId };
  await scope.db.routineSettings.upsert({
    where: { userId_routineId: key },
    create: { ...key, player },
    update: { player },
  });
  return player;
}
