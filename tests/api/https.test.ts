import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { connect, createServer } from 'node:tls';
import { readConfig } from '@runthrough/server';
import supertest from 'supertest';
import { expect, it, onTestFinished } from 'vitest';
import { credentialsOf } from '../../apps/cli/src/https/credentials.ts';
import { issueCertificate, storedAuthority } from '../../apps/cli/src/https/lan-certificates.ts';
import { newAccountFields } from '../support/client.ts';
import { saveFile } from '../support/media.ts';
import { scratchFolder } from '../support/scratch.ts';
import { ownService } from '../support/service.ts';

/** Null when OpenSSL, trusting only `ca`, accepts the server on a loopback port under that name. */
async function complaintAbout(port, ca, servername) {
  const socket = connect({ host: '127.0.0.1', port: Number(port), ca, servername });
  const complaint = await once(socket, 'secureConnect').then(
    () => null,
    (error) => error.message,
  );
  socket.destroy();
  return complaint;
}

it('answers both protocols on one port, with a certificate that is trusted once and outlasts a restart', async () => {
  const service = await ownService({ LAN_HTTPS: 'true', PUBLIC_URL: 'https://studio.lan:3000' });
  const { PORT, DATA_DIR } = service.env;
  const ca = (await supertest(service.origin).get('/api/v1/server/certificate').responseType('blob').expect(200)).body;
  const secure = () => supertest(`https://127.0.0.1:${PORT}`);
  const { https } = (await secure().get('/api/v1/server').ca(ca).expect(200)).body;
  expect(https.authorityFingerprint).toBe(new X509Certificate(ca).fingerprint256);
  const byOtherName = await supertest(service.origin).get('/api/v1/server').set('host', 'nickname');
  expect([https.origin, byOtherName.body.https.origin]).toEqual([
    `https://127.0.0.1:${PORT}`,
    'https://studio.lan:3000',
  ]);
  expect(String(ca)).not.toContain('PRIVATE');
  expect(statSync(join(DATA_DIR, 'secrets', 'lan-authority.pem')).mode & 0o077).toBe(0);
  expect(await complaintAbout(PORT, ca, 'studio.lan')).toBeNull();

  // With a certificate that everybody trusts, plain HTTP only leads to HTTPS.
  const { cert, key } = await issueCertificate(await storedAuthority(DATA_DIR), ['127.0.0.1']);
  await service.stop();
  await service.start({
    LAN_HTTPS: '',
    PUBLIC_URL: '',
    TLS_CERT: await saveFile('cert', cert),
    TLS_KEY: await saveFile('key', key),
  });
  await supertest(service.origin)
    .get('/routine?id=1')
    .expect(307)
    .expect('location', `https://127.0.0.1:${PORT}/routine?id=1`);
  await supertest(service.origin).get('/api/v1/health').expect(200);
  const signedUp = await secure().post('/api/auth/sign-up/email').ca(ca).send(newAccountFields()).expect(200);
  expect(signedUp.headers['set-cookie'][0]).toContain('Secure');
});

it('makes an authority that cannot vouch for a site on the internet', async () => {
  const authority = await storedAuthority(scratchFolder());
  for (const [name, complaint] of [
    ['a.home.arpa', null],
    ['example.org', 'permitted subtree violation'],
    ['192.0.2.1', 'permitted subtree violation'],
  ]) {
    const server = createServer(await issueCertificate(authority, ['localhost', name])).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    expect(await complaintAbout(server.address().port, authority.certificate.toString('pem'), 'localhost')).toBe(
      complaint,
    );
  }
});

it('names what is wrong with the settings', async () => {
  const authority = await storedAuthority(scratchFolder());
  const [one, other] = [
    await issueCertificate(authority, ['localhost']),
    await issueCertificate(authority, ['localhost']),
  ];
  const [TLS_CERT, TLS_KEY, otherKey] = await Promise.all(
    [one.cert, one.key, other.key].map((text) => saveFile('pem', text)),
  );
  for (const [settings, message] of [
    [{ TLS_CERT }, 'both of the settings'],
    [{ TLS_CERT, TLS_KEY, LAN_HTTPS: 'true' }, 'but not both'],
    [{ TLS_CERT, TLS_KEY: one.key }, 'not their contents'],
    [{ TLS_CERT, TLS_KEY: `${TLS_KEY}.gone` }, /TLS_KEY names .* does not exist/],
    [{ TLS_CERT: TLS_KEY, TLS_KEY: TLS_CERT }, 'is not a certificate'],
    [{ TLS_CERT, TLS_KEY: TLS_CERT }, 'is not a private key'],
    [{ TLS_CERT, TLS_KEY: otherKey }, 'does not belong'],
    [{ LAN_HTTPS: 'maybe' }, '"true" or "false"'],
    [{ LAN_HTTPS: 'true', PUBLIC_URL: 'https://example.org' }, 'only covers private addresses'],
  ]) {
    await expect(async () => credentialsOf(readConfig({ DATA_DIR: scratchFolder(), ...settings }))).rejects.toThrow(
      message,
    );
  }
});
