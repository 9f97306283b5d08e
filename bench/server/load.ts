import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

/**
 * Each connection takes one of the requests, and sends it again as soon as it is answered. Bodies are only counted:
 * a load tool that reads them needs more processor time than the server, and measures itself.
 */
export async function load(port, requests, { connections, seconds }) {
  const counts = { ranges: 0, errors: 0 };
  const buffer = Buffer.alloc(2 ** 17);
  const sockets = Array.from({ length: connections }, (_, index) => {
    const { path, headers } = requests[index % requests.length];
    const lines = Object.entries({ host: '127.0.0.1', ...headers }).map(([name, value]) => `${name}: ${value}\r\n`);
    const send = () => socket.write(`GET ${path} HTTP/1.1\r\n${lines.join('')}\r\n`);
    let bytesLeft = 0;
    function callback(size) {
      if (bytesLeft === 0) {
        const head = buffer.toString('latin1', 0, buffer.indexOf('\r\n\r\n') + 4);
        counts[head.startsWith('HTTP/1.1 206') ? 'ranges' : 'errors']++;
        bytesLeft = head.length + Number(/content-length: (\d+)/i.exec(head)?.[1]);
      }
      bytesLeft -= size;
      if (bytesLeft === 0) send();
    }
    const socket = connect({ host: '127.0.0.1', port: Number(port), onread: { buffer, callback } }, send);
    return socket.on('error', () => counts.errors++).on('end', () => counts.errors++);
  });
  await sleep(seconds * 1000);
  for (const socket of sockets) socket.destroy();
  return { rate: counts.ranges / seconds, errors: counts.errors };
}
