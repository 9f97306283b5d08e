import { z } from 'zod';
import { expectedTexts, Id, Text, TrackSeconds } from './common.ts';

const Moment = TrackSeconds.describe('Track time in a comment on a part, and seconds into the video in one on a video');

export const Comment = z
  .object({
    id: Id,
    partId: Id.nullable(),
    videoId: Id.nullable().describe('A comment is on a part or on a video'),
    authorId: z.string().nullable().describe('Null when it came with an import, or the account is deleted'),
    authorName: z.string().nullable(),
    text: z.string(),
    atSeconds: Moment.nullable(),
    createdAt: z.iso.datetime(),
    editedAt: z.iso.datetime().nullable(),
  })
  .meta({ id: 'Comment' });
export type Comment = z.infer<typeof Comment>;

const CommentText = Text.refine((text) => text.trim() !== '', 'cannot be empty');

export const NewComment = z.object({
  id: Id.optional().describe('Choose one yourself, and sending the same comment again adds nothing'),
  text: CommentText,
  atSeconds: Moment.nullish(),
});
export type NewComment = z.infer<typeof NewComment>;

export const CommentChanges = z.object({ text: CommentText, expected: expectedTexts('text') }).partial();
export type CommentChanges = z.infer<typeof CommentChanges>;

export const PrivateNoteChanges = z.object({ notes: Text, expected: expectedTexts('notes').optional() });
export type PrivateNoteChanges = z.infer<typeof PrivateNoteChanges>;
