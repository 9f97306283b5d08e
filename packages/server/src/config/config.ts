import { dirname, join, resolve } from 'node:path';
import { MEGABYTE } from '@runthrough/shared';
import { z } from 'zod';
import { StartupError } from '../startup-error.ts';

const amount = z.coerce.number('must be a number above 0').positive('must be a number above 0');
const count = amount.int('must be a whole number');
const PORT_RULE = 'must be a whole number from 1 to 65535';
const address = (protocol: RegExp, example: string) => z.url({ protocol, error: `must look like ${example}` });

const Settings = z.object({
  PORT: z.coerce.number(PORT_RULE).int(PORT_RULE).min(1, PORT_RULE).max(65_535, PORT_RULE).default(3000),
  HOST: z.union([z.ipv6(), z.hostname()], 'must be an address or a host name, such as 127.0.0.1').default('0.0.0.0'),
  DATA_DIR: z.string().default('data'),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'must look like postgresql://user:password@host/database')
    .optional(),
  REDIS_URL: address(/^rediss?$/, 'redis://host:6379').optional(),
  PUBLIC_URL: address(/^https?$/, 'https://rehearse.example.org')
    .refine((url) => !URL.canParse(url) || new URL(url).pathname === '/', 'must have no path')
    .optional(),
  TLS_CERT: z.string().optional(),
  TLS_KEY: z.string().optional(),
  LAN_HTTPS: z.stringbool('must be "true" or "false"').default(false),
  TRUSTED_PROXIES: z
    .string()
    .transform((list) => list.split(',').map((entry) => entry.trim()))
    .pipe(z.array(z.union([z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6()], 'must be addresses or ranges, with commas')))
    .default([]),
  SIGNUP: z.enum(['invite', 'open'], 'must be "invite" or "open"').default('invite'),
  OIDC_ISSUER: address(/^https?$/, 'https://id.example.org').optional(),
  OIDC_CLIENT_ID: z.string().optional(),
  OIDC_CLIENT_SECRET: z.string().optional(),
  OIDC_NAME: z.string().default('single sign-on'),
  OIDC_SIGNUP: z.enum(['invite', 'open'], 'must be "invite" or "open"').optional(),
  AUTH_SECRET: z.string().min(32, 'must be at least 32 characters long').optional(),
  LOG_LEVEL: z
    .enum(['debug', 'info', 'warn', 'error', 'silent'], 'must be debug, info, warn, error or silent')
    .default('warn'),
  METRICS_TOKEN: z.string().min(16, 'must be at least 16 characters long').optional(),
  BACKUP_DIR: z.string().optional(),
  BACKUP_SCHEDULE: z.string().optional(),
  BACKUP_KEEP: count.default(7),
  FFMPEG_PATH: z.string().optional(),
  FFPROBE_PATH: z.string().optional(),
  MAX_AUDIO_MB: amount.default(1024),
  MAX_AUDIO_MINUTES: amount.default(180),
  MAX_VIDEO_MB: amount.default(4096),
  MAX_VIDEO_MINUTES: amount.default(30),
  MAX_PARTS_PER_ROUTINE: count.default(500),
  MAX_MOVES_PER_PART: count.default(1000),
  MAX_NOTE_CHARACTERS: count.default(20_000),
  MAX_FOLDER_DEPTH: count.default(16),
  MAX_TROUPES_PER_OWNER: count.default(20),
  MAX_IMPORT_MB: amount.default(4096),
  TROUPE_QUOTA_MB: amount.optional(),
  CACHE_MB: amount.default(2048),
  SIGN_INS_PER_MINUTE: count.default(180),
  UPLOADS_PER_MINUTE: count.default(600),
});

/** These may hold a password, so an error never repeats them. */
const SECRET_SETTINGS = ['DATABASE_URL', 'REDIS_URL', 'AUTH_SECRET', 'OIDC_CLIENT_SECRET', 'METRICS_TOKEN'];

export const SETTING_NAMES = Object.keys(Settings.shape);

export type Config = ReturnType<typeof readConfig>;

export function readConfig(env: Record<string, string | undefined>) {
  const settings = parseSettings(env);
  const ffmpegPath = settings.FFMPEG_PATH ?? 'ffmpeg';
  return {
    port: settings.PORT,
    host: settings.HOST,
    dataDir: resolve(settings.DATA_DIR),
    databaseUrl: settings.DATABASE_URL,
    redisUrl: settings.REDIS_URL,
    publicOrigin: settings.PUBLIC_URL && new URL(settings.PUBLIC_URL).origin,
    tls: tlsOf(settings),
    trustedProxies: settings.TRUSTED_PROXIES,
    signup: settings.SIGNUP,
    oidc: oidcOf(settings),
    authSecret: settings.AUTH_SECRET,
    logLevel: settings.LOG_LEVEL,
    metricsToken: settings.METRICS_TOKEN,
    backups: {
      folder: resolve(settings.BACKUP_DIR ?? join(settings.DATA_DIR, 'backups')),
      schedule: settings.BACKUP_SCHEDULE,
      keep: settings.BACKUP_KEEP,
    },
    ffmpegPath,
    ffprobePath: settings.FFPROBE_PATH ?? ffprobeBeside(ffmpegPath),
    limits: {
      audioBytes: Math.round(settings.MAX_AUDIO_MB * MEGABYTE),
      audioSeconds: settings.MAX_AUDIO_MINUTES * 60,
      videoBytes: Math.round(settings.MAX_VIDEO_MB * MEGABYTE),
      videoSeconds: settings.MAX_VIDEO_MINUTES * 60,
      partsPerRoutine: settings.MAX_PARTS_PER_ROUTINE,
      movesPerPart: settings.MAX_MOVES_PER_PART,
      noteCharacters: settings.MAX_NOTE_CHARACTERS,
      folderDepth: settings.MAX_FOLDER_DEPTH,
      troupesPerOwner: settings.MAX_TROUPES_PER_OWNER,
      importBytes: Math.round(settings.MAX_IMPORT_MB * MEGABYTE),
      troupeQuotaBytes: settings.TROUPE_QUOTA_MB && Math.round(settings.TROUPE_QUOTA_MB * MEGABYTE),
      cacheBytes: Math.round(settings.CACHE_MB * MEGABYTE),
      signInsPerMinute: settings.SIGN_INS_PER_MINUTE,
      uploadsPerMinute: settings.UPLOADS_PER_MINUTE,
    },
  };
}

function parseSettings(env: Record<string, string | undefined>) {
  // An empty value, as compose files often leave, means "not set".
  const given = Object.fromEntries(SETTING_NAMES.map((name) => [name, env[name]?.trim() || undefined]));
  const result = Settings.safeParse(given);
  if (result.success) return result.data;

  const rules = new Map(result.error.issues.toReversed().map(({ path, message }) => [String(path[0]), message]));
  const lines = [...rules].map(([name, rule]) => {
    const value = SECRET_SETTINGS.includes(name) ? '' : `, but it is ${JSON.stringify(given[name])}`;
    return `The setting ${name} ${rule}${value}.`;
  });
  throw new StartupError(lines.join('\n'));
}

function oidcOf(settings: z.infer<typeof Settings>) {
  const { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: clientId, OIDC_CLIENT_SECRET: clientSecret, PUBLIC_URL } = settings;
  if (!issuer && !clientId && !clientSecret) return undefined;
  if (!issuer || !clientId || !PUBLIC_URL) {
    throw new StartupError('Single sign-on needs all of the settings OIDC_ISSUER, OIDC_CLIENT_ID and PUBLIC_URL.');
  }
  return { issuer, clientId, clientSecret, name: settings.OIDC_NAME, signup: settings.OIDC_SIGNUP ?? settings.SIGNUP };
}

function tlsOf({ TLS_CERT: certPath, TLS_KEY: keyPath, LAN_HTTPS }: z.infer<typeof Settings>) {
  if (!certPath && !keyPath) return LAN_HTTPS ? ('lan' as const) : undefined;
  if (!certPath || !keyPath) throw new StartupError('HTTPS needs both of the settings TLS_CERT and TLS_KEY.');
  if (LAN_HTTPS) throw new StartupError('Set either LAN_HTTPS, or TLS_CERT and TLS_KEY, but not both.');
  // Anything else would be repeated in the error that says there is no such file.
  if ([certPath, keyPath].some((path) => path.includes('-----BEGIN')))
    throw new StartupError('The settings TLS_CERT and TLS_KEY must be the paths of files, not their contents.');
  return { certPath: resolve(certPath), keyPath: resolve(keyPath) };
}

function ffprobeBeside(ffmpegPath: string): string {
  return ffmpegPath.includes('/') ? join(dirname(ffmpegPath), 'ffprobe') : 'ffprobe';
}
