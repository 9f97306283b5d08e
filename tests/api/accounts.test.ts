import { describe, expect, it } from 'vitest';
import { clientFor, newAccountFields, signUp } from '../support/client.ts';
import { ownService, sharedService } from '../support/service.ts';

const service = sharedService();

const SIGN_UP = '/api/auth/sign-up/email';
const SIGN_IN = '/api/auth/sign-in/email';

describe('by invitation', () => {
  it('lets the one-time link make one account, which runs the server', async () => {
    const service = await ownService({ SIGNUP: 'invite' });
    const attempt = (inviteToken) => clientFor(service).send('post', SIGN_UP, { ...newAccountFields(), inviteToken });

    for (const wrong of [undefined, 'guess', 'é'.repeat(32)]) {
      expect((await attempt(wrong).expect(403)).body.detail).toContain('link that the server printed');
    }
    const replies = await Promise.all(Array.from({ length: 6 }, () => attempt(service.firstAccountToken)));
    expect(replies.map((reply) => reply.status).sort()).toEqual([200, 403, 403, 403, 403, 403]);
    expect((await attempt(service.firstAccountToken).expect(403)).body.detail).toContain('already been used');

    const me = await clientFor(service, replies.find((reply) => reply.ok).body.token).get('/me');
    expect(me).toMatchObject({ isAdmin: true, troupes: [{ role: 'owner', isPersonal: true }] });
  });

  it('does not spend the link on a form that is refused', async () => {
    const service = await ownService({ SIGNUP: 'invite' });
    const fields = { ...newAccountFields(), inviteToken: service.firstAccountToken };
    const refused = await clientFor(service)
      .send('post', SIGN_UP, { ...fields, password: 'short' })
      .expect(400);
    expect(refused.body.detail).toBe('The password needs at least 8 characters.');
    await clientFor(service).send('post', SIGN_UP, fields).expect(200);
  });
});

describe('open to all', () => {
  it('makes only the first account an admin, whatever is sent', async () => {
    await signUp(service);
    const { token } = await clientFor(service).post(SIGN_UP, { ...newAccountFields(), isAdmin: true });
    expect((await clientFor(service, token).get('/me')).isAdmin).toBe(false);
  });

  it('signs in however the address is capitalised, and out again', async () => {
    const { user } = await signUp(service);
    const { token } = await clientFor(service).post(SIGN_IN, { ...user, email: ` ${user.email.toUpperCase()} ` });
    const client = clientFor(service, token);
    expect((await client.get('/me')).email).toBe(user.email);
    await client.post('/api/auth/sign-out');
    await client.send('get', '/me').expect(401);
  });

  it('explains a wrong password and a taken address', async () => {
    const { user } = await signUp(service);
    const wrong = await clientFor(service)
      .send('post', SIGN_IN, { ...user, password: 'not it at all' })
      .expect(401);
    expect(wrong.body.detail).toBe('The email address or the password is wrong.');
    const taken = await clientFor(service).send('post', SIGN_UP, user).expect(409);
    expect(taken.body.detail).toContain('already an account');
  });

  it('gives a browser an HttpOnly cookie, which is Secure on HTTPS alone', async () => {
    const { user } = await signUp(service);
    const cookieAt = async (origin) => {
      const reply = await clientFor(service)
        .send('post', SIGN_IN, user)
        .set({ origin, host: 'studio.test' })
        .expect(200);
      return reply.headers['set-cookie'][0];
    };
    expect(await cookieAt('http://studio.test')).toMatch(/HttpOnly; SameSite=Lax$/);
    expect(await cookieAt('https://studio.test')).toMatch(/HttpOnly; SameSite=Lax; Secure$/);
  });

  it('refuses a change that another site asks for with the cookie', async () => {
    const signedUp = await clientFor(service).send('post', SIGN_UP, newAccountFields());
    const cookie = signedUp.headers['set-cookie'][0].split(';')[0];
    const create = (origin) => clientFor(service).send('post', '/routines', { title: 'x' }).set({ cookie, origin });
    await create('https://elsewhere.example').expect(403);
    await create('null').expect(403);
    await create(service.origin).expect(201);
  });
});

it('limits sign-ins, and names the setting', async () => {
  const visitor = clientFor(await ownService({ SIGN_INS_PER_MINUTE: '2' }));
  const attempt = () => visitor.send('post', SIGN_IN, newAccountFields());
  await attempt().expect(401);
  await attempt().expect(401);
  expect((await attempt().expect(429)).body.detail).toContain('SIGN_INS_PER_MINUTE');
});

it('gives an account that lacks its own troupe just one, however many requests miss it at once', async () => {
  const api = await signUp(service);
  const routines = await Promise.all([1, 2, 3, 4, 5, 6].map(() => api.newRoutine()));
  expect(new Set(routines.map(({ troupeId }) => troupeId)).size).toBe(1);
});
