import { beforeAll, expect, it } from 'vitest';
import { clientFor, followEvents, signUp } from '../support/client.ts';
import { noiseFile } from '../support/media.ts';
import { freshService } from '../support/service.ts';

const service = freshService();
let admin;

beforeAll(async () => {
  admin = await signUp(service, { isAdmin: true });
});

const signIn = (user) => clientFor(service).send('post', '/api/auth/sign-in/email', user);

it('finds an account, and disabling it ends its sessions, streams, links and invitations until it is enabled', async () => {
  const api = await signUp(service, { name: 'Zoë test' });
  const routine = await api.newRoutine();
  const share = await api.post(`/routines/${routine.id}/shares`, {});
  const invite = await api.post(`/troupes/${(await api.post('/troupes', { name: 'Company' })).id}/invites`, {});
  const stream = await followEvents(service, api, routine);
  const statuses = async () =>
    (
      await Promise.all([
        signIn(api.user),
        admin.send('get', `/shared/${share.token}`),
        admin.send('post', '/invites/preview', invite),
      ])
    ).map(({ status }) => status);
  expect((await admin.get('/admin/users?text=ZOE')).items).toMatchObject([
    { email: api.user.email, isDisabled: false },
  ]);

  await admin.patch(`/admin/users/${api.user.id}`, { isDisabled: true });
  await expect.poll(() => stream.hasEnded, { timeout: 10_000 }).toBe(true);
  await api.send('get', '/me').expect(401);
  expect(await statuses()).toEqual([403, 404, 404]);
  expect((await signIn(api.user)).body.detail).toContain('disabled');
  await admin.patch(`/admin/users/${api.user.id}`, { isDisabled: false });
  expect(await statuses()).toEqual([200, 200, 200]);
});

it('keeps its last admin', async () => {
  await signUp(service);
  for (const changes of [{ isAdmin: false }, { isDisabled: true }])
    await admin.send('patch', `/admin/users/${admin.user.id}`, changes).expect(409);
  await admin.send('delete', '/me', admin.user).expect(409);
});

it('makes a reset link that works once, replaces the one before, and signs the account out elsewhere', async () => {
  const api = await signUp(service);
  const newLink = async () => (await admin.post(`/admin/users/${api.user.id}/reset-link`)).url.split('#token=')[1];
  const [old, token] = [await newLink(), await newLink()];
  const reset = (given) =>
    clientFor(service).send('post', '/api/auth/reset-password', { token: given, newPassword: 'a new password' });
  expect(JSON.stringify(await service.db.passwordReset.findMany())).not.toContain(token);
  await reset(old).expect(404);

  const replies = await Promise.all([reset(token), reset(token)]);
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 404]);
  await clientFor(service, replies.find(({ ok }) => ok).body.token).get('/me');
  await api.send('get', '/me').expect(401);
  await signIn({ ...api.user, password: 'a new password' }).expect(200);
});

it('shows storage by troupe, and failed work, which it can try again', async () => {
  const api = await signUp(service, { name: 'Largest' });
  const track = await api.addTrack(await api.newRoutine(), await noiseFile(1));
  expect((await admin.get('/admin/storage')).items[0]).toMatchObject({
    name: 'Largest',
    routineCount: 1,
    memberCount: 1,
    sizeBytes: track.sizeBytes,
  });

  await service.db.track.update({ where: { id: track.id }, data: { status: 'failed', errorMessage: 'No room.' } });
  expect((await admin.get('/admin/failed-work')).items).toMatchObject([
    { id: track.id, troupeName: 'Largest', message: 'No room.', canRetry: true },
  ]);
  await admin.post('/admin/failed-work/retry');
  expect((await api.settled(`/tracks/${track.id}`)).status).toBe('ready');
});
