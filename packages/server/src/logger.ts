import { type Logger, pino } from 'pino';
import type { Config } from './config/config.ts';

export type { Logger };

export function createLogger(config: Pick<Config, 'logLevel'>): Logger {
  return pino({
    level: config.logLevel,
    timestamp: pino.stdTimeFunctions.isoTime,
    // pg hangs its whole client on an error.
    redact: { paths: ['err.client'], remove: true },
    formatters: { level: (level) => ({ level }) },
  });
}
