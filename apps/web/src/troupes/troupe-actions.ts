import type { Invite, Member, NewInvite, Role, Troupe, TroupeChanges } from '@runthrough/shared/api';
import { queryOptions } from '@tanstack/react-query';
import { getItems } from '../api/paged-query.ts';
import { ME_KEY, queryClient } from '../api/query-client.ts';
import { api } from '../api/request.ts';

export const troupeQuery = (id: string) =>
  queryOptions({ queryKey: ['troupe', id], queryFn: () => api.get<Troupe>(`/troupes/${id}`) });

export const invitesQuery = (id: string) =>
  queryOptions({ queryKey: ['troupe', id, 'invites'], queryFn: () => getItems<Invite>(`/troupes/${id}/invites`) });

export const createTroupe = (name: string) => api.post<Troupe>('/troupes', { name }).then(refresh);
export const changeTroupe = (id: string, changes: TroupeChanges) => api.patch(`/troupes/${id}`, changes).then(refresh);
export const createInvite = (id: string, fields: NewInvite) =>
  api.post<Invite>(`/troupes/${id}/invites`, fields).then(refresh);
export const revokeInvite = ({ id }: Invite) => api.delete(`/invites/${id}`).then(refresh);

export const changeRole = (id: string, { userId }: Member, role: Role) =>
  api.patch(`/troupes/${id}/members/${userId}`, { role }).then(refresh);

/** The invitations go first, so that there is no moment in which one lets them back in. */
export async function removeMember(id: string, { userId }: Member, invitesToRevoke: Invite[]): Promise<void> {
  for (const invite of invitesToRevoke) await revokeInvite(invite);
  await api.delete(`/troupes/${id}/members/${userId}`).then(refresh);
}

async function refresh<Reply>(reply: Reply): Promise<Reply> {
  await Promise.all([ME_KEY, ['troupe']].map((queryKey) => queryClient.invalidateQueries({ queryKey })));
  return reply;
}
