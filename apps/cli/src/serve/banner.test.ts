import { expect, it } from 'vitest';
import { welcomeMessage } from './banner.ts';

const where = { host: '0.0.0.0', port: 3000, dataDir: '/srv/data', publicOrigin: undefined };
const interfaces = {
  lo: [{ family: 'IPv4', internal: true, address: '127.0.0.1' }],
  docker0: [{ family: 'IPv4', internal: false, address: '198.51.100.1' }],
  wlan0: [
    { family: 'IPv6', internal: false, address: 'fe80::1' },
    { family: 'IPv4', internal: false, address: '192.0.2.7' },
  ],
};

it('gives a phone the Wi-Fi address and a QR code, and prints the first-account link', () => {
  const message = welcomeMessage(where, 'abc', interfaces);
  expect(message).toMatch(/On this computer +http:\/\/localhost:3000/);
  expect(message).toMatch(/On a phone +http:\/\/192\.0\.2\.7:3000/);
  expect(message).toContain('█');
  expect(message).toContain('http://localhost:3000/sign-up#invite=abc');
});

it('offers no phone address when only this machine can connect, and no link once there is an account', () => {
  expect(welcomeMessage({ ...where, host: '127.0.0.1' }, null, interfaces)).not.toMatch(/phone|█|invite/);
});

it('prefers the public address', () => {
  const message = welcomeMessage({ ...where, publicOrigin: 'https://rehearse.example.org' }, 'abc', interfaces);
  expect(message).toMatch(/On a phone +https:\/\/rehearse\.example\.org/);
  expect(message).toContain('https://rehearse.example.org/sign-up#invite=abc');
});
