/** PostgreSQL's codes for a lost connection or a shutdown, Prisma's for the same, and the network's. */
const AWAY = new RegExp(
  [
    '\\b(08\\d{3}|57P0[123]|P10(01|02|08|17)|P2024|ECONNREFUSED|ECONNRESET|EHOSTUNREACH|ETIMEDOUT|EAI_AGAIN)\\b',
    'connection terminated|terminating connection|closed the connection|not queryable|timeout exceeded when trying',
    'database system is (starting|shutting|in recovery|not yet)|reach database server|unable to start a transaction',
    'DatabaseNotReachable|ConnectionClosed|write EPIPE',
  ].join('|'),
  'i',
);

const DISK_FULL = /\bENOSPC\b|\bEDQUOT\b|\b53100\b|No space left on device/;

/** True when the database is away, which says nothing about the work that met it. */
export const isOutage = (error: unknown) => AWAY.test(wordsOf(error));

/** Be it Node, ffmpeg or PostgreSQL that found out. */
export const isDiskFull = (error: unknown) => DISK_FULL.test(wordsOf(error));

/** Each layer wraps the driver's error in its own, and keeps the code in another place. */
function wordsOf(error: unknown, depth = 0): string {
  if (!error || typeof error !== 'object' || depth > 4) return '';
  const { code, originalCode, kind, message, cause, meta, driverAdapterError } = error as Record<string, unknown>;
  // Prisma's message quotes the query before its last line, and so may hold anything that a user typed.
  const lastLine = String(message ?? '')
    .trim()
    .split('\n')
    .at(-1);
  const inner = [cause, meta, driverAdapterError].map((one) => wordsOf(one, depth + 1));
  return [code, originalCode, kind, lastLine, ...inner].join(' ');
}
