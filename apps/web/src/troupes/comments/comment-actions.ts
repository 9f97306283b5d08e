import type { Comment, CommentChanges, NewComment } from '@runthrough/shared/api';
import { queryOptions } from '@tanstack/react-query';
import { getItems } from '../../api/paged-query.ts';
import { api } from '../../api/request.ts';
import { refreshRoutine, routineQuery } from '../../routines/routine-query.ts';
import { offerUndo } from '../../ui/toasts.tsx';
import type { Topic } from './comment-topic.ts';

/** Its key lies under the routine's, so it is read again whenever that is. */
export function commentsQuery({ routineId, kind, id }: Topic) {
  return queryOptions({
    queryKey: [...routineQuery(routineId).queryKey, 'comments', id],
    queryFn: () => getItems<Comment>(`/${kind}s/${id}/comments`),
  });
}

export async function createComment({ routineId, kind, id }: Topic, fields: NewComment): Promise<void> {
  await api.post(`/${kind}s/${id}/comments`, fields);
  await refreshRoutine(routineId);
}

export const changeComment = ({ routineId }: Topic, { id }: Comment, changes: CommentChanges) =>
  api.patch(`/comments/${id}`, changes).then(() => refreshRoutine(routineId));

export async function deleteComment({ routineId }: Topic, { id }: Comment): Promise<void> {
  await api.delete(`/comments/${id}`);
  offerUndo('Deleted the comment.', () => api.post(`/comments/${id}/restore`).then(() => refreshRoutine(routineId)));
  await refreshRoutine(routineId);
}
