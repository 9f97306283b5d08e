import type { StarterSetName } from '@runthrough/shared';
import type { MoveType, MoveTypeChanges, NewMoveType } from '@runthrough/shared/api';
import { queryOptions } from '@tanstack/react-query';
import { getItems } from '../../api/paged-query.ts';
import { queryClient } from '../../api/query-client.ts';
import { api } from '../../api/request.ts';
import { offerUndo } from '../../ui/toasts.tsx';

export function moveTypesQuery(troupeId: string) {
  return queryOptions({
    queryKey: ['move-types', troupeId],
    queryFn: () => getItems<MoveType>(`/troupes/${troupeId}/move-types`),
  });
}

export const createMoveType = (troupeId: string, fields: NewMoveType) =>
  api.post(`/troupes/${troupeId}/move-types`, fields).then(refresh);

export const addStarterSet = (troupeId: string, starterSet: StarterSetName) =>
  api.post(`/troupes/${troupeId}/move-types/starter-set`, { starterSet }).then(refresh);

export const changeMoveType = ({ id }: MoveType, changes: MoveTypeChanges) =>
  api.patch(`/move-types/${id}`, changes).then(refresh);

export async function deleteMoveType({ id, name }: MoveType): Promise<void> {
  await api.delete(`/move-types/${id}`).then(refresh);
  offerUndo(`Deleted “${name}”. Its moves are kept.`, () => api.post(`/move-types/${id}/restore`).then(refresh));
}

/** Every routine carries its troupe's types. */
async function refresh(): Promise<void> {
  await Promise.all(['move-types', 'routine'].map((scope) => queryClient.invalidateQueries({ queryKey: [scope] })));
}
