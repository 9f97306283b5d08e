import type {
  FolderRow,
  MarkerRow,
  MoveRow,
  MoveTypeRow,
  PartRow,
  Prisma,
  RoutineRow,
  TrackRow,
} from '@runthrough/server';
import type { Role } from '@runthrough/shared/api';
import { notFound, Refusal } from '../http/refusal.ts';
import type { Scope } from '../scope.ts';

export type Action = 'view' | 'edit';

const ALLOWED_ROLES: Record<Action, Role[]> = {
  view: ['owner', 'coach', 'dancer'],
  edit: ['owner', 'coach'],
};

/** `restore` is `edit` for something that is itself in the trash. Whatever it belongs to must not be. */
type Intent = Action | 'restore';

const live = { deletedAt: null };
const trashFilter = (intent: Intent) => (intent === 'restore' ? {} : live);

export function may(role: Role, action: Action): boolean {
  return ALLOWED_ROLES[action].includes(role);
}

/**
 * The one access rule: you may do in a troupe what your role there allows, and nothing anywhere else.
 * What you may not see is "not found", so its existence is not given away.
 */
export async function authorize(scope: Scope, troupeId: string, intent: Intent, thing: string) {
  const membership = await scope.db.membership.findUnique({
    where: { userId_troupeId: { userId: scope.user.id, troupeId } },
  });
  if (!membership) throw notFound(thing);
  if (!may(membership.role, intent === 'restore' ? 'edit' : intent)) {
    throw new Refusal('forbidden', `Only a coach can change this ${thing}.`);
  }
  return membership.role;
}

/** The same rule, as a filter for lists. */
export function visibleRoutines({ user }: Scope): Prisma.RoutineWhereInput {
  return { ...live, troupe: { memberships: { some: { userId: user.id, role: { in: ALLOWED_ROLES.view } } } } };
}

export async function routineFor(scope: Scope, id: string, intent: Intent): Promise<RoutineRow & { role: Role }> {
  const routine = await scope.db.routine.findUnique({ where: { id, ...trashFilter(intent) } });
  if (!routine) throw notFound('routine');
  return { ...routine, role: await authorize(scope, routine.troupeId, intent, 'routine') };
}

export async function trackFor(scope: Scope, id: string, intent: Intent): Promise<TrackRow> {
  const track = await scope.db.track.findUnique({
    where: { id, ...trashFilter(intent), routine: live },
    include: { routine: true },
  });
  if (!track) throw notFound('song');
  await authorize(scope, track.routine.troupeId, intent, 'song');
  return track;
}

export async function partFor(scope: Scope, id: string, intent: Intent): Promise<PartRow & { routine: RoutineRow }> {
  const part = await scope.db.part.findUnique({
    where: { id, ...trashFilter(intent), routine: live },
    include: { routine: true },
  });
  if (!part) throw notFound('part');
  await authorize(scope, part.routine.troupeId, intent, 'part');
  return part;
}

export async function moveFor(scope: Scope, id: string, intent: Intent): Promise<MoveRow & { routine: RoutineRow }> {
  const move = await scope.db.move.findUnique({
    where: { id, ...trashFilter(intent), part: { ...live, routine: live } },
    include: { part: { include: { routine: true } } },
  });
  if (!move) throw notFound('move');
  await authorize(scope, move.part.routine.troupeId, intent, 'move');
  return { ...move, routine: move.part.routine };
}

export async function markerFor(
  scope: Scope,
  id: string,
  intent: Intent,
): Promise<MarkerRow & { routine: RoutineRow }> {
  const marker = await scope.db.marker.findUnique({
    where: { id, ...trashFilter(intent), part: { ...live, routine: live } },
    include: { part: { include: { routine: true } } },
  });
  if (!marker) throw notFound('marker');
  await authorize(scope, marker.part.routine.troupeId, intent, 'marker');
  return { ...marker, routine: marker.part.routine };
}

export async function folderFor(scope: Scope, id: string, intent: Intent): Promise<FolderRow> {
  const folder = await scope.db.folder.findUnique({ where: { id, ...trashFilter(intent) } });
  if (!folder) throw notFound('folder');
  await authorize(scope, folder.troupeId, intent, 'folder');
  return folder;
}

export async function moveTypeFor(scope: Scope, id: string, intent: Intent): Promise<MoveTypeRow> {
  const type = await scope.db.moveType.findUnique({ where: { id, ...trashFilter(intent) } });
  if (!type) throw notFound('move type');
  await authorize(scope, type.troupeId, intent, 'move type');
  return type;
}

/** A saved loop is its owner's alone, for as long as they may hear its part. */
export async function loopFor(scope: Scope, id: string): Promise<void> {
  const loop = await scope.db.savedLoop.findUnique({ where: { id, userId: scope.user.id } });
  if (!loop) throw notFound('loop');
  await partFor(scope, loop.partId, 'view');
}
