import { BlockList, isIP } from 'node:net';
import { hostname, networkInterfaces } from 'node:os';
import type { Config } from '@runthrough/server';

// Certificate authorities that are already on people's phones hold these, so the lists can never grow for them.
export const PRIVATE_DOMAINS = ['localhost', 'local', 'lan', 'internal', 'home.arpa'];
export const PRIVATE_NETWORKS = [
  ...['10.0.0.0/8', '172.16.0.0/12', '192.168.0.0/16', '100.64.0.0/10', '127.0.0.0/8'],
  ...['fc00::/7', '::1/128'],
];

const familyOf = (address: string) => (isIP(address) === 6 ? 'ipv6' : 'ipv4');

export function isPrivateName(name: string): boolean {
  if (!isIP(name)) return PRIVATE_DOMAINS.some((domain) => name === domain || name.endsWith(`.${domain}`));
  const networks = new BlockList();
  for (const [address = '', bits] of PRIVATE_NETWORKS.map((network) => network.split('/')))
    networks.addSubnet(address, Number(bits), familyOf(address));
  return networks.check(name, familyOf(name));
}

export function hostOf(origin: string): string {
  return new URL(origin).hostname.replace(/^\[|\]$/g, '');
}

/** Every private name and address by which this machine may be reached just now. */
export function lanNamesOf({ publicOrigin, host }: Config): string[] {
  const addresses = Object.values(networkInterfaces()).flatMap((list = []) => list.map(({ address }) => address));
  const machine = /^[a-z\d-]+/.exec(hostname().toLowerCase())?.[0];
  const names = ['localhost', machine && `${machine}.local`, host, publicOrigin && hostOf(publicOrigin), ...addresses];
  return [...new Set(names)].filter((name): name is string => !!name && isPrivateName(name)).sort();
}
