import type { CommentRow, Database, Prisma, RoutineRow, Transaction } from '@runthrough/server';
import { formatExactClock, TIME_TOLERANCE_SECONDS } from '@runthrough/shared';
import type { Comment, CommentChanges, NewComment } from '@runthrough/shared/api';
import { commentFor, partFor, videoFor } from '../access/access.ts';
import { noteChanges } from '../changes/note-changes.ts';
import { freshChanges } from '../http/fresh-changes.ts';
import { Refusal } from '../http/refusal.ts';
import { assertNoteFits } from '../moves/move-rules.ts';
import { assertWithinSong } from '../parts/part-rules.ts';
import { lockRoutine } from '../routines/edit-routine.ts';
import type { Scope } from '../scope.ts';

export const MAX_COMMENTS_PER_PART = 1000;

const include = { author: { select: { name: true } } } as const;

function presentComment(row: CommentRow & { author: { name: string } | null }): Comment {
  const { id, partId, videoId, authorId, text, atSeconds } = row;
  const times = { createdAt: row.createdAt.toISOString(), editedAt: row.editedAt?.toISOString() ?? null };
  return { id, partId, videoId, authorId, authorName: row.author?.name ?? row.guestName, text, atSeconds, ...times };
}

export function commentsIn({ id, troupeId }: Pick<RoutineRow, 'id' | 'troupeId'>): Prisma.CommentWhereInput {
  return { troupeId, deletedAt: null, part: { routineId: id, deletedAt: null } };
}

/** Oldest first. The caller has checked access. */
export async function readComments(db: Database, where: Prisma.CommentWhereInput): Promise<Comment[]> {
  return (await db.comment.findMany({ where, include, orderBy: [{ createdAt: 'asc' }, { id: 'asc' }] })).map(
    presentComment,
  );
}

export async function commentCountsIn(db: Database, routine: RoutineRow): Promise<Record<string, number>> {
  const groups = await db.comment.groupBy({ by: ['partId'], where: commentsIn(routine), _count: true });
  return Object.fromEntries(groups.map(({ partId, _count }) => [partId, _count]));
}

/** What a comment is on. */
export type Topic = { partId: string; videoId: null } | { partId: null; videoId: string };

function topicFor(scope: Scope, { partId, videoId }: Topic) {
  return partId === null ? videoFor(scope, videoId, 'view') : partFor(scope, partId, 'view');
}

export async function listComments(scope: Scope, topic: Topic): Promise<Comment[]> {
  const { routine } = await topicFor(scope, topic);
  return readComments(scope.db, { ...topic, troupeId: routine.troupeId, deletedAt: null });
}

export async function createComment(scope: Scope, topic: Topic, fields: NewComment): Promise<Comment> {
  const { routine } = await topicFor(scope, topic);
  assertNoteFits(fields.text, scope.config, 'A comment');
  const mine = { ...topic, troupeId: routine.troupeId, authorId: scope.user.id };
  return discuss(scope, routine.id, async (tx) => {
    const known = fields.id ? await tx.comment.findUnique({ where: { id: fields.id }, include }) : null;
    if (known && (known.authorId !== mine.authorId || known.partId !== topic.partId || known.videoId !== topic.videoId))
      throw new Refusal('duplicate', 'Another comment has this id already.');
    if (known?.deletedAt) throw new Refusal('duplicate', 'This comment was sent before, and has been deleted.');
    if (known) return known;
    if ((await tx.comment.count({ where: { ...topic, deletedAt: null } })) >= MAX_COMMENTS_PER_PART) {
      throw new Refusal(
        'limit-reached',
        `A part or a video can have at most ${MAX_COMMENTS_PER_PART} comments. Delete some first.`,
      );
    }
    if (fields.atSeconds) await assertMomentExists(tx, topic, fields.atSeconds);
    return tx.comment.create({ data: { ...fields, ...mine }, include });
  });
}

async function assertMomentExists(tx: Transaction, { partId, videoId }: Topic, seconds: number): Promise<void> {
  if (partId !== null) return assertWithinSong(tx, partId, seconds, 'comment');
  const { durationSeconds } = await tx.video.findUniqueOrThrow({ where: { id: videoId } });
  if (durationSeconds !== null && seconds > durationSeconds + TIME_TOLERANCE_SECONDS) {
    throw new Refusal(
      'invalid',
      `The comment must lie within the video, which ends at ${formatExactClock(durationSeconds)}.`,
    );
  }
}

export async function changeComment(scope: Scope, id: string, changes: CommentChanges): Promise<Comment> {
  const { routineId } = await commentFor(scope, id, 'rewrite');
  assertNoteFits(changes.text ?? '', scope.config, 'A comment');
  return discuss(scope, routineId, async (tx) => {
    const comment = await tx.comment.findUniqueOrThrow({ where: { id }, include });
    const { text = comment.text } = freshChanges(comment, changes);
    return text === comment.text
      ? comment
      : tx.comment.update({ where: { id }, data: { text, editedAt: new Date() }, include });
  });
}

export async function trashComment(scope: Scope, id: string): Promise<void> {
  const { routineId } = await commentFor(scope, id, 'delete');
  const data = { deletedAt: new Date(), deletedById: scope.user.id };
  await discuss(scope, routineId, (tx) => tx.comment.update({ where: { id }, data, include }));
}

export async function restoreComment(scope: Scope, id: string): Promise<Comment> {
  const { routineId } = await commentFor(scope, id, 'restore');
  const data = { deletedAt: null, deletedById: null };
  return discuss(scope, routineId, (tx) => tx.comment.update({ where: { id }, data, include }));
}

async function discuss(
  scope: Scope,
  routineId: string,
  change: (tx: Transaction) => Promise<Parameters<typeof presentComment>[0]>,
) {
  const comment = await scope.db.$transaction(async (tx) => {
    await lockRoutine(tx, routineId);
    const row = await change(tx);
    if (row.deletedAt) await tx.change.deleteMany({ where: { subjectId: row.id } });
    // Everybody is told what has changed, and not everybody may see a take.
    else if (row.partId) await noteChanges(tx, scope, routineId, [row.id]);
    return row;
  });
  await scope.events.publish(routineId);
  return presentComment(comment);
}
