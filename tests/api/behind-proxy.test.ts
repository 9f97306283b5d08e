import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import { Writable } from 'node:stream';
import { pino } from 'pino';
import { describe, expect, it, onTestFinished } from 'vitest';
import { clientFor, followEvents, signUp } from '../support/client.ts';
import { ownService } from '../support/service.ts';

const PUBLIC_URL = 'https://rehearse.example.org';

/**
 * A proxy that ends TLS, as far as the server can tell: it rewrites Host and appends to X-Forwarded-For. All its
 * clients are on loopback, so they say in a header who they stand for.
 */
async function behindProxy(settings) {
  const service = await ownService({ PUBLIC_URL, ...settings });
  const proxy = createServer((request, response) => {
    const { 'x-client': client = '192.0.2.1', 'x-forwarded-for': claimed, host, ...headers } = request.headers;
    const forwarded = { 'x-forwarded-for': [claimed, client].filter(Boolean).join(', '), 'x-forwarded-proto': 'https' };
    const onward = forward(
      service.origin + request.url,
      { method: request.method, headers: { ...headers, ...forwarded } },
      (reply) => reply.pipe(response.writeHead(reply.statusCode, reply.headers)),
    );
    request.pipe(onward).on('error', () => response.destroy());
  }).listen(0, '127.0.0.1');
  await once(proxy, 'listening');
  onTestFinished(() => proxy.close().closeAllConnections());
  const outside = { origin: `http://127.0.0.1:${proxy.address().port}`, db: service.db };
  const api = await signUp(outside);
  const signIn = (password, headers = {}) =>
    clientFor(outside)
      .send('post', '/api/auth/sign-in/email', { ...api.user, password })
      .set(headers);
  return { service, outside, api, signIn };
}

describe('behind a reverse proxy', () => {
  it('hands out public addresses and secure cookies, refuses other origins, streams, and limits each client apart', async () => {
    const { service, outside, api, signIn } = await behindProxy({ TRUSTED_PROXIES: '127.0.0.1' });
    const routine = await api.newRoutine();
    const [cookie] = (await signIn(api.user.password).expect(200)).headers['set-cookie'];
    expect(cookie).toMatch(/; Secure$/);
    const publish = (origin) =>
      clientFor(outside)
        .send('post', `/routines/${routine.id}/shares`, {})
        .set({ cookie, origin, 'x-forwarded-host': 'elsewhere.example' });
    await publish('https://elsewhere.example').expect(403);
    const { url, token } = (await publish(PUBLIC_URL).expect(201)).body;
    expect(url).toBe(`${PUBLIC_URL}/s/${token}`);
    const page = await fetch(`${outside.origin}/s/${token}`);
    expect(page.headers.get('content-security-policy')).toMatch(/script-src 'self'(?![^;]*'unsafe-inline')/);
    expect(await page.text()).toContain(`content="${url}"`);
    (await followEvents(outside, api, routine)).stop();

    // Making up an address of one's own does not get round the count.
    const guesses = await Promise.all(
      Array.from({ length: 13 }, (_, guess) => signIn('wrong', { 'x-forwarded-for': `198.51.100.${guess}` })),
    );
    expect(guesses.filter(({ status }) => status === 401)).toHaveLength(10);
    expect((await signIn(api.user.password).expect(429)).body.detail).toContain('too many wrong passwords');
    await signIn(api.user.password, { 'x-client': '192.0.2.2' }).expect(200);
    await service.db.attempts.updateMany({ data: { expiresAt: new Date() } });
    await signIn(api.user.password).expect(200);
  });

  it('believes no address from a proxy that is not trusted', async () => {
    const { signIn } = await behindProxy({ SIGN_INS_PER_MINUTE: '1' });
    await signIn('wrong', { 'x-client': '192.0.2.1' }).expect(401);
    await signIn('wrong', { 'x-client': '192.0.2.2' }).expect(429);
  });
});

it('keeps tokens out of its log', async () => {
  let written = '';
  const service = await ownService({ LOG_LEVEL: 'debug' });
  service.log[pino.symbols.streamSym] = service.app.log[pino.symbols.streamSym] = new Writable({
    write(chunk, _encoding, done) {
      written += chunk;
      done();
    },
  });
  const api = await signUp(service);
  const { token } = await api.post(`/routines/${(await api.newRoutine()).id}/shares`, {});
  const paths = [
    '/s/#',
    '/s/#/',
    '/s/#/preview.png',
    '/s/#.',
    '/api/v1/shared/#',
    '/api/v1/shared/#/nothing',
    '/api/v1/shared/#/%',
    '/sign-in?next=/s/#',
  ];
  for (const path of paths) await fetch(service.origin + path.replace('#', token));
  expect(written).toContain('/api/v1/shared/:token');
  for (const secret of [token, api.token]) expect(written).not.toContain(secret);
});
