import type { Server } from 'node:http';
import type { Socket } from 'node:net';
import { createServer } from 'node:tls';
import type { Logger } from '@runthrough/server';
import type { Credentials } from './credentials.ts';

/** The first byte of every TLS handshake, and of no HTTP request. */
const TLS_HANDSHAKE = 0x16;
const FIRST_BYTE_PATIENCE_MS = 30_000;
const RENEW_EVERY_MS = 60_000;

/**
 * Has an HTTP server answer HTTPS too, on its one port. Old links keep working, and a phone can read how to trust the
 * certificate before it does. Returns the way to stop.
 */
export async function serveBothProtocols(server: Server, credentials: Credentials, log: Logger) {
  const httpListeners = server.listeners('connection');
  const speakHttp = (socket: Socket) => {
    for (const listener of httpListeners) listener.call(server, socket);
  };
  const tls = createServer({ ...(await credentials.read()), ALPNProtocols: ['http/1.1'] }, speakHttp);
  tls.on('tlsClientError', (_error, socket) => socket.destroy());

  const sockets = new Set<Socket>();
  server.removeAllListeners('connection').on('connection', (socket) => {
    sockets.add(socket);
    const giveUp = setTimeout(() => socket.destroy(), FIRST_BYTE_PATIENCE_MS);
    socket.on('error', () => socket.destroy());
    socket.once('close', () => {
      clearTimeout(giveUp);
      sockets.delete(socket);
    });
    socket.once('readable', () => {
      clearTimeout(giveUp);
      const opening: Buffer | null = socket.read();
      if (!opening) return void socket.destroy();
      socket.unshift(opening);
      if (opening[0] === TLS_HANDSHAKE) tls.emit('connection', socket);
      else speakHttp(socket);
    });
  });

  const renew = () => credentials.read().then((latest) => tls.setSecureContext(latest));
  const renewing = setInterval(
    () => renew().catch((error) => log.warn(error, 'Kept the old certificate')),
    RENEW_EVERY_MS,
  );
  return async () => {
    clearInterval(renewing);
    for (const socket of sockets) socket.destroy();
  };
}
