// Each of these finds a thing, works out how the caller stands to it, and has the policy decide.

import { Prisma, type RoutineRow, type Transaction } from '@runthrough/server';
import type { Role } from '@runthrough/shared/api';
import { notFound } from '../http/refusal.ts';
import type { Scope } from '../scope.ts';
import { findMembership, findPart, findTrack, findVideo } from './look-ups.ts';
import { type Action, enforce, may, rolesThatMay } from './policy.ts';

/** `restore` is `edit` for something that is itself in the trash. Whatever it belongs to must not be. */
type Intent = Action | 'restore';

const live = { deletedAt: null };
const inLivePart = { part: { ...live, routine: live } };
const withRoutineOfPart = { part: { include: { routine: true } } } as const;
const trashFilter = (intent: Intent) => (intent === 'restore' ? {} : live);

function unlessTrashed<Row extends { deletedAt: Date | null; routine: RoutineRow }>(row: Row | null, intent: string) {
  return row && !row.routine.deletedAt && (intent === 'restore' || !row.deletedAt) ? row : null;
}

export async function authorize(
  scope: { db: Transaction; user: { id: string } },
  troupeId: string,
  action: Action,
  name: string,
  seenWith: Action = 'view',
) {
  const membership = await findMembership(scope.db, { userId: scope.user.id, troupeId });
  enforce(membership?.role, action, { name, seenWith });
  return membership?.role as Role;
}

/** Drafts and the trash are for those who may edit. */
async function authorizeRow<Row extends { deletedAt: Date | null }>(
  scope: Scope,
  row: Row | null,
  homeOf: (row: Row) => { troupeId: string; isDraft?: boolean },
  intent: Intent,
  name: string,
): Promise<Row & { role: Role }> {
  if (!row) throw notFound(name);
  const { troupeId, isDraft } = homeOf(row);
  const seenWith = isDraft || row.deletedAt ? 'edit' : 'view';
  return { ...row, role: await authorize(scope, troupeId, intent === 'restore' ? 'edit' : intent, name, seenWith) };
}

/** The same rule, as a filter for lists. */
export function whereIMay({ user }: Scope, action: Action): Prisma.TroupeWhereInput {
  return { memberships: { some: { userId: user.id, role: { in: rolesThatMay(action) } } } };
}

export function visibleRoutines(scope: Scope): Prisma.RoutineWhereInput {
  return { ...live, OR: [{ troupe: whereIMay(scope, 'edit') }, { troupe: whereIMay(scope, 'view'), isDraft: false }] };
}

/** The same in SQL, for a routine named `r`. */
export function isVisibleRoutine({ user }: Scope): Prisma.Sql {
  return Prisma.sql`r."deletedAt" IS NULL AND EXISTS (
    SELECT FROM "Membership" WHERE "troupeId" = r."troupeId" AND "userId" = ${user.id}
      AND (role::text = ANY(${rolesThatMay('edit')}) OR role::text = ANY(${rolesThatMay('view')}) AND NOT r."isDraft"))`;
}

export async function routineFor(scope: Scope, id: string, intent: Intent) {
  const routine = await scope.db.routine.findUnique({ where: { id, ...trashFilter(intent) } });
  return authorizeRow(scope, routine, (row) => row, intent, 'routine');
}

export async function trackFor(scope: Scope, id: string, intent: Intent) {
  const track = unlessTrashed(await findTrack(scope.db, { id }), intent);
  return authorizeRow(scope, track, (row) => row.routine, intent, 'song');
}

export async function partFor(scope: Scope, id: string, intent: Intent) {
  const part = unlessTrashed(await findPart(scope.db, { id }), intent);
  return authorizeRow(scope, part, (row) => row.routine, intent, 'part');
}

export async function moveFor(scope: Scope, id: string, intent: Intent) {
  const move = await scope.db.move.findUnique({
    where: { id, ...trashFilter(intent), ...inLivePart },
    include: withRoutineOfPart,
  });
  return authorizeInPart(scope, move, intent, 'move');
}

export async function markerFor(scope: Scope, id: string, intent: Intent) {
  const marker = await scope.db.marker.findUnique({
    where: { id, ...trashFilter(intent), ...inLivePart },
    include: withRoutineOfPart,
  });
  return authorizeInPart(scope, marker, intent, 'marker');
}

async function authorizeInPart<Row extends { deletedAt: Date | null; part: { routine: RoutineRow } }>(
  scope: Scope,
  row: Row | null,
  intent: Intent,
  name: string,
) {
  const allowed = await authorizeRow(scope, row, ({ part }) => part.routine, intent, name);
  return { ...allowed, routine: allowed.part.routine };
}

/** A take is its dancer's and the coaches', in the troupe where it was filmed. A reference is everybody's to watch. */
export function visibleVideos({ user }: Scope, { id, troupeId }: RoutineRow, role: Role): Prisma.VideoWhereInput {
  return { routineId: id, troupeId, ...(!may(role, 'edit') && { OR: [{ dancerId: null }, { dancerId: user.id }] }) };
}

/** A dancer may change their own take. A deleted take is there for its dancer, and for whoever deleted it. */
export async function videoFor(scope: Scope, id: string, intent: 'view' | 'change' | 'restore') {
  const userId = scope.user.id;
  const video = unlessTrashed(await findVideo(scope.db, { id }), intent);
  if (!video || video.troupeId !== video.routine.troupeId) throw notFound('video');
  const { routine, dancerId, deletedAt, deletedById } = video;
  const isMine = dancerId === userId;
  if (deletedAt && dancerId && !isMine && deletedById !== userId) throw notFound('video');
  const isOpen = isMine || (dancerId === null && !deletedAt);
  const action = isMine || intent === 'view' ? 'view' : 'edit';
  return {
    ...video,
    role: await authorize(scope, routine.troupeId, action, 'video', isOpen && !routine.isDraft ? 'view' : 'edit'),
  };
}

export async function uploadFor({ db, user }: Scope, id: string) {
  const upload = await db.upload.findUnique({ where: { id, userId: user.id } });
  if (!upload) throw notFound('upload');
  return upload;
}

/** Dancers find their way by the list of folders, and have no use for one by its id. */
export async function folderFor(scope: Scope, id: string, intent: 'edit' | 'restore') {
  const folder = await scope.db.folder.findUnique({ where: { id, ...trashFilter(intent) } });
  return authorizeRow(scope, folder, ({ troupeId }) => ({ troupeId, isDraft: true }), intent, 'folder');
}

export async function moveTypeFor(scope: Scope, id: string, intent: Intent) {
  const type = await scope.db.moveType.findUnique({ where: { id, ...trashFilter(intent) } });
  return authorizeRow(scope, type, (row) => row, intent, 'move type');
}

/** A saved loop is its owner's alone, for as long as they may hear its part. */
export async function loopFor(scope: Scope, id: string): Promise<void> {
  const loop = await scope.db.savedLoop.findUnique({ where: { id, userId: scope.user.id } });
  if (!loop) throw notFound('loop');
  await partFor(scope, loop.partId, 'view');
}

/** Its author may do anything with it, and a coach may delete it. A deleted one is there for whoever deleted it alone. */
export async function commentFor(scope: Scope, id: string, intent: 'rewrite' | 'delete' | 'restore') {
  const userId = scope.user.id;
  const where = { id, OR: intent === 'restore' ? [live, { deletedById: userId }] : [live] };
  const comment = await scope.db.comment.findUnique({ where });
  if (!comment) throw notFound('comment');
  const { routine, role } = await (comment.partId
    ? partFor(scope, comment.partId, 'view')
    : videoFor(scope, comment.videoId ?? '', 'view'));
  if (routine.troupeId !== comment.troupeId) throw notFound('comment');
  const onOthers = intent === 'rewrite' ? 'rewrite' : 'edit';
  enforce(role, comment.authorId === userId ? 'view' : onOthers, { name: 'comment', seenWith: 'view' });
  return { ...comment, routineId: routine.id };
}

export async function assignmentFor(scope: Scope, id: string) {
  const { moveId, partId } = (await scope.db.assignment.findUnique({ where: { id } })) ?? {};
  if (moveId) return moveFor(scope, moveId, 'edit');
  if (partId) return partFor(scope, partId, 'edit');
  throw notFound('assignment');
}

export async function inviteFor(scope: Scope, id: string): Promise<void> {
  const invite = await scope.db.invite.findUnique({ where: { id } });
  if (!invite) throw notFound('invitation');
  await authorize(scope, invite.troupeId, 'manage', 'invitation', 'manage');
}

export async function shareFor(scope: Scope, id: string): Promise<void> {
  const share = await scope.db.share.findUnique({ where: { id, routine: live }, include: { routine: true } });
  if (!share) throw notFound('link');
  await authorize(scope, share.routine.troupeId, 'edit', 'link', 'edit');
}

export async function authorizeAdmin({ db, user }: Scope): Promise<void> {
  const { isAdmin } = await db.user.findUniqueOrThrow({ where: { id: user.id } });
  enforce(isAdmin ? 'admin' : undefined, 'administer', { name: 'page', seenWith: 'administer' });
}
