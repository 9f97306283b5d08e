import { Comment, CommentChanges, IdParams, NewComment, PrivateNoteChanges } from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { itemsOf } from '../http/openapi.ts';
import { addTrashRoutes } from '../trash/trash-routes.ts';
import { changeComment, createComment, listComments, restoreComment, trashComment } from './comments.ts';
import { changePrivateNote } from './private-notes.ts';

const one = { tags: ['Comments and notes'], params: IdParams, response: { 200: Comment } };

const TOPICS = {
  part: (partId: string) => ({ partId, videoId: null }),
  video: (videoId: string) => ({ partId: null, videoId }),
};

export const commentRoutes: FastifyPluginAsyncZod = async (app) => {
  for (const [thing, topicOf] of Object.entries(TOPICS)) {
    app.get(
      `/${thing}s/:id/comments`,
      { schema: { ...one, summary: `List a ${thing}'s comments, oldest first`, response: { 200: itemsOf(Comment) } } },
      async ({ scope, params }) => ({ items: await listComments(scope, topicOf(params.id)) }),
    );

    app.post(
      `/${thing}s/:id/comments`,
      {
        schema: {
          ...one,
          summary: `Comment on a ${thing}, or on a moment in it`,
          body: NewComment,
          response: { 201: Comment },
        },
      },
      async ({ scope, params, body }, reply) =>
        reply.code(201).send(await createComment(scope, topicOf(params.id), body)),
    );
  }

  app.patch(
    '/comments/:id',
    { schema: { ...one, summary: 'Change your comment', body: CommentChanges } },
    ({ scope, params, body }) => changeComment(scope, params.id, body),
  );

  addTrashRoutes(app, '/comments/:id', one, { thing: 'a comment', trash: trashComment, restore: restoreComment });

  app.patch(
    '/parts/:id/private-note',
    {
      schema: {
        ...one,
        summary: 'Write your own note on a part',
        body: PrivateNoteChanges,
        response: { 200: z.object({ notes: z.string() }) },
      },
    },
    ({ scope, params, body }) => changePrivateNote(scope, params.id, body),
  );
};
