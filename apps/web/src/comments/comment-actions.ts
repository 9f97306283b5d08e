import type { Comment, CommentChanges, NewComment, Part } from '@runthrough/shared/api';
import { queryOptions } from '@tanstack/react-query';
import { getItems } from '../api/paged-query.ts';
import { api } from '../api/request.ts';
import { refreshRoutine, routineQuery } from '../routines/routine-query.ts';
import { offerUndo } from '../ui/toasts.tsx';

/** Its key lies under the routine's, so it is read again whenever that is. */
export function commentsQuery({ routineId, id }: Part) {
  return queryOptions({
    queryKey: [...routineQuery(routineId).queryKey, 'comments', id],
    queryFn: () => getItems<Comment>(`/parts/${id}/comments`),
  });
}

export async function createComment({ routineId, id }: Part, fields: NewComment): Promise<void> {
  await api.post(`/parts/${id}/comments`, fields);
  await refreshRoutine(routineId);
}

export const changeComment = ({ routineId }: Part, { id }: Comment, changes: CommentChanges) =>
  api.patch(`/comments/${id}`, changes).then(() => refreshRoutine(routineId));

export async function deleteComment({ routineId }: Part, { id }: Comment): Promise<void> {
  await api.delete(`/comments/${id}`);
  offerUndo('Deleted the comment.', () => api.post(`/comments/${id}/restore`).then(() => refreshRoutine(routineId)));
  await refreshRoutine(routineId);
}
