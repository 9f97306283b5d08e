import { networkInterfaces } from 'node:os';
import type { Config } from '@runthrough/server';
import { renderUnicodeCompact } from 'uqr';

type Where = Pick<Config, 'host' | 'port' | 'publicOrigin' | 'dataDir' | 'tls'> & { fingerprint?: string };
type Interfaces = ReturnType<typeof networkInterfaces>;

const EVERY_ADDRESS = ['0.0.0.0', '::'];
const LOOPBACK = /^(localhost|127\.|::1$)/;

/** Bridges and tunnels that a phone on the same Wi-Fi cannot reach. */
const VIRTUAL_INTERFACE = /^(docker|br-|veth|virbr|vmnet|vboxnet|tun|utun|tailscale|wg)/;

export function welcomeMessage(where: Where, firstAccountToken: string | null, interfaces = networkInterfaces()) {
  const { localOrigin, phoneOrigin } = originsOf(where, interfaces);

  const lines = ['', 'Runthrough is ready. Stop it with Ctrl-C.', '', `  On this computer   ${localOrigin}`];
  if (phoneOrigin) lines.push(`  On a phone         ${phoneOrigin}`);
  if (where.tls === 'lan')
    lines.push(`  To set up HTTPS    ${(phoneOrigin ?? localOrigin).replace('https:', 'http:')}/secure`);
  if (where.fingerprint) lines.push(`  Its fingerprint    ${where.fingerprint}`);
  lines.push(`  Your data          ${where.dataDir}`, '');
  if (phoneOrigin) lines.push(qrCode(phoneOrigin), '');
  if (firstAccountToken) {
    // After the `#`, the token is never sent in a URL, so it stays out of logs.
    const link = `${where.publicOrigin ?? localOrigin}/sign-up#invite=${firstAccountToken}`;
    lines.push('Make the first account with this link. It works once:', `  ${link}`, '');
  }
  return lines.join('\n');
}

/** The address that is most likely to work for someone else. */
export function bestOrigin(where: Where): string {
  const { localOrigin, phoneOrigin } = originsOf(where, networkInterfaces());
  return phoneOrigin ?? localOrigin;
}

export function localOriginOf(where: Where): string {
  return originOf(EVERY_ADDRESS.includes(where.host) ? 'localhost' : where.host, where);
}

function originsOf(where: Where, interfaces: Interfaces) {
  const lanHost = lanHostOf(where.host, interfaces);
  return {
    localOrigin: localOriginOf(where),
    phoneOrigin: where.publicOrigin ?? (lanHost && originOf(lanHost, where)),
  };
}

/** A certificate of the server's own is of no use to a phone that has not been told to trust it yet. */
function originOf(host: string, { port, tls }: Where): string {
  return `${typeof tls === 'object' ? 'https' : 'http'}://${host.includes(':') ? `[${host}]` : host}:${port}`;
}

function lanHostOf(host: string, interfaces: Interfaces): string | undefined {
  if (!EVERY_ADDRESS.includes(host)) return LOOPBACK.test(host) ? undefined : host;
  return Object.entries(interfaces)
    .toSorted(([a], [b]) => Number(VIRTUAL_INTERFACE.test(a)) - Number(VIRTUAL_INTERFACE.test(b)))
    .flatMap(([, addresses]) => addresses ?? [])
    .find(({ family, internal, address }) => family === 'IPv4' && !internal && !address.startsWith('169.254.'))
    ?.address;
}

/** White on black is set outright on a terminal, or a light theme would turn the code inside out. */
function qrCode(text: string): string {
  const paint = (row: string) => (process.stdout.isTTY ? `\x1b[97;40m${row}\x1b[0m` : row);
  const rows = renderUnicodeCompact(text, { border: 2 }).split('\n');
  return rows.map((row) => `  ${paint(row)}`).join('\n');
}
