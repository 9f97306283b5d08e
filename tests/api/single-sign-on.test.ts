import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { freePort } from '../../apps/cli/src/database/embedded-postgres.ts';
import { sessionCookie } from '../support/accounts.ts';
import { signUp } from '../support/client.ts';
import { startIdentityProvider } from '../support/identity-provider.ts';
import { freshService } from '../support/service.ts';
import { newTroupe } from '../support/troupe.ts';

const PORT = String(await freePort());
const provider = await startIdentityProvider(`http://127.0.0.1:${PORT}`);
const service = freshService({ PORT, SIGNUP: 'invite', ...provider.settings });
let invite;

beforeAll(async () => {
  const { owner, path } = await newTroupe(service);
  invite = await owner.post(`${path}/invites`, {});
});
afterAll(provider.stop);

const newIdentity = () => ({ sub: randomUUID(), email: `${randomUUID()}@Example.org`, name: 'From the provider' });

/** Keeps cookies and follows redirects, as far as a browser would before it reaches a page of the app. */
function newBrowser(cookies = {}) {
  async function send(url, { body, ...options } = {}) {
    const cookie = Object.entries(cookies)
      .map((pair) => pair.join('='))
      .join('; ');
    const headers = { cookie, ...(body && { 'content-type': 'application/json' }) };
    const response = await fetch(new URL(url, service.origin), {
      redirect: 'manual',
      headers,
      body: JSON.stringify(body),
      ...options,
    });
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = line.match(/^([^=]+)=([^;]*)/);
      cookies[name] = value;
    }
    return response;
  }
  async function follow(url, isFarEnough) {
    return isFarEnough(url) ? url : follow(new URL((await send(url)).headers.get('location'), url).href, isFarEnough);
  }
  const toCallback = async (identity, wishes = {}) => {
    provider.next = identity;
    const { url } = await (await send('/api/auth/sso/start', { method: 'POST', body: wishes })).json();
    return follow(url, (next) => next.includes('/sso/callback?'));
  };
  const finish = async (callback) => (await send(callback)).headers.get('location');
  return {
    send,
    toCallback,
    finish,
    signIn: async (identity, wishes?) => finish(await toCallback(identity, wishes)),
    me: async () => (await send('/api/v1/me')).json(),
    problem: () => decodeURIComponent(cookies['runthrough.sso-problem']),
  };
}

it('needs an invitation for a new account, lands it in the troupe, and knows it again under a new address', async () => {
  const [identity, browser] = [newIdentity(), newBrowser()];
  expect(await browser.signIn(identity)).toBe('/sign-in');
  expect(browser.problem()).toContain('need an invitation');

  expect(await browser.signIn(identity, { inviteToken: invite.token, next: '/?troupe=1' })).toBe('/?troupe=1');
  const me = await browser.me();
  expect(me).toMatchObject({
    name: identity.name,
    email: identity.email.toLowerCase(),
    hasPassword: false,
    troupes: [{}, { name: 'Company' }],
  });
  const elsewhere = newBrowser();
  await elsewhere.signIn({ ...identity, email: 'changed@example.org' });
  expect((await elsewhere.me()).id).toBe(me.id);

  await service.db.user.update({ where: { id: me.id }, data: { isDisabled: true } });
  const later = newBrowser();
  await later.signIn(identity);
  expect([later.problem(), (await later.me()).status]).toEqual([expect.stringContaining('disabled'), 401]);
});

it('does not open an account because its address matches, until its owner connects the two', async () => {
  const { user } = await signUp(service);
  const identity = { ...newIdentity(), email: user.email };
  const browser = newBrowser();
  await browser.signIn(identity, { inviteToken: invite.token });
  expect([browser.problem(), (await browser.me()).status]).toEqual([
    expect.stringContaining('connect this sign-in'),
    401,
  ]);

  const { name, value } = await sessionCookie(service, user);
  expect(await newBrowser({ [name]: value }).signIn(identity, { connects: true, next: '/settings' })).toBe('/settings');
  await browser.signIn(identity);
  expect(await browser.me()).toMatchObject({ id: user.id, hasPassword: true, hasSingleSignOn: true });
});

it('refuses an answer that was meant for another browser, a cancelled sign-in, and a way out to another site', async () => {
  const [first, second] = [newBrowser(), newBrowser()];
  const callback = await first.toCallback(newIdentity(), { inviteToken: invite.token });
  expect(await second.finish(callback)).toBe('/sign-in');
  await second.toCallback(newIdentity(), { inviteToken: invite.token });
  expect([await second.finish(callback), (await second.me()).status]).toEqual(['/sign-in', 401]);

  const third = newBrowser();
  await third.signIn(null);
  expect(third.problem()).toContain('Studio ID was cancelled');
  for (const next of [
    '//elsewhere.example',
    '/\\elsewhere.example',
    '/\t/elsewhere.example',
    'https://elsewhere.example',
  ]) {
    expect((await third.send('/api/auth/sso/start', { method: 'POST', body: { next } })).status).toBe(400);
  }
});

it('says so when the provider is down', async () => {
  provider.stop();
  const reply = await newBrowser().send('/api/auth/sso/start', { method: 'POST', body: {} });
  expect(await reply.json()).toMatchObject({ status: 503, detail: expect.stringContaining('could not be reached') });
});
