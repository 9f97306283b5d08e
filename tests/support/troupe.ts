import { signUp } from './client.ts';

/** A troupe with one person of each role. */
export async function newTroupe(service) {
  const owner = await signUp(service, { name: 'Test owner' });
  const troupe = await owner.post('/troupes', { name: 'Company' });
  async function join(role, name = `Test ${role}`) {
    const member = await signUp(service, { name });
    await service.db.membership.create({ data: { troupeId: troupe.id, userId: member.user.id, role } });
    return member;
  }
  return {
    troupe,
    path: `/troupes/${troupe.id}`,
    owner,
    coach: await join('coach'),
    dancer: await join('dancer'),
    join,
  };
}

/** A released copy of a routine in a troupe. `api` must be able to edit in both places. */
export async function releasedCopy(api, templateId, troupe) {
  const { id } = await api.post(`/routines/${templateId}/duplicate`);
  await api.post(`/routines/${id}/transfer`, { troupeId: troupe.id });
  return api.patch(`/routines/${id}`, { isDraft: false, title: 'Show' });
}
