import { expect, it } from 'vitest';
import { clientFor, signUp } from '../support/client.ts';
import { noiseFile } from '../support/media.ts';
import { freshService } from '../support/service.ts';

const service = freshService();
const IPHONE =
  'Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.0 Mobile/15E148 Safari/604.1';

const signIn = (user) => clientFor(service).send('post', '/api/auth/sign-in/email', user).set('user-agent', IPHONE);
const onPhone = async ({ user }) => clientFor(service, (await signIn(user).expect(200)).body.token);

it('changes a name and preferences, each without touching the others', async () => {
  const api = await signUp(service);
  await Promise.all(
    [{ preferences: { theme: 'dark' } }, { preferences: { tickSound: 'bell' } }, { name: '踊り子' }].map((changes) =>
      api.patch('/me', changes),
    ),
  );
  await api.send('patch', '/me', { preferences: { theme: 'pink' } }).expect(400);
  expect(await api.get('/me')).toMatchObject({
    name: '踊り子',
    troupes: [{ name: '踊り子' }],
    preferences: { theme: 'dark', tickSound: 'bell', showsTips: true, waveforms: {} },
  });
});

it('changes the password only with the old one, and signs other devices out', async () => {
  const api = await signUp(service);
  const phone = await onPhone(api);
  const change = (currentPassword) =>
    api.send('put', '/me/password', { currentPassword, newPassword: 'a new password' });
  expect((await change('not the one')).body.code).toBe('wrong-password');
  await phone.get('/me');

  await change(api.user.password).expect(204);
  await api.get('/me');
  await phone.send('get', '/me').expect(401);
  await signIn(api.user).expect(401);
  await signIn({ ...api.user, password: 'a new password' }).expect(200);
});

it('lists devices by name, and signs out one or all the others', async () => {
  const [api, stranger] = [await signUp(service), await signUp(service)];
  const [lost, other] = [await onPhone(api), await onPhone(api)];
  const { items } = await lost.get('/me/devices');
  expect(items.map(({ name, isCurrent }) => [name, isCurrent])).toEqual([
    ['Safari on iPhone', true],
    ['Safari on iPhone', false],
    ['A program', false],
  ]);
  expect(JSON.stringify(items)).not.toContain(lost.token);

  await stranger.send('delete', `/me/devices/${items[0].id}`).expect(404);
  await api.delete(`/me/devices/${items[0].id}`);
  await lost.send('get', '/me').expect(401);
  await other.delete('/me/devices');
  await api.send('get', '/me').expect(401);
  await Promise.all([other.get('/me'), stranger.get('/me')]);
});

it('deletes an account with its routines and files, given its password', async () => {
  const api = await signUp(service);
  await api.addPart(await api.addTrack(await api.newRoutine(), await noiseFile(1)));
  await api.send('delete', '/me', { password: 'not the one' }).expect(401);
  expect(service.storedFiles()).toHaveLength(5);

  await api.send('delete', '/me', api.user).expect(204);
  await signIn(api.user).expect(401);
  expect([service.storedFiles(), await service.db.routine.count()]).toEqual([[], 0]);
});

it('does not leave a troupe without an owner, even when both owners go at once', async () => {
  const [first, second, dancer] = [await signUp(service), await signUp(service), await signUp(service)];
  const members = [
    [first, 'owner'],
    [second, 'owner'],
    [dancer, 'dancer'],
  ].map(([{ user }, role]) => ({ userId: user.id, role }));
  await service.db.troupe.create({ data: { name: 'Company', memberships: { create: members } } });
  const replies = await Promise.all([first, second].map((owner) => owner.send('delete', '/me', owner.user)));
  expect(replies.map(({ status }) => status).sort()).toEqual([204, 409]);
});

it('tells a page who is signed in, and refuses nobody for asking', async () => {
  const api = await signUp(service);
  expect(await api.get('/session')).toEqual({ me: await api.get('/me') });
  await service.db.user.update({ where: { id: api.user.id }, data: { isDisabled: true } });
  for (const client of [api, clientFor(service), clientFor(service, 'unknown')])
    expect(await client.get('/session')).toEqual({ me: null });
});
