import { expect, it } from 'vitest';
import { readConfig } from './config.ts';

it('works with no settings, and takes an empty one as not set', () => {
  expect(readConfig({ PORT: '', DATABASE_URL: ' ' })).toMatchObject({
    port: 3000,
    signup: 'invite',
    databaseUrl: undefined,
    limits: { audioBytes: 2 ** 30, audioSeconds: 3 * 3600, partsPerRoutine: 500, movesPerPart: 1000 },
  });
});

it.each([
  ['PORT', '80a', 'a whole number from 1 to 65535'],
  ['PORT', '70000', 'a whole number from 1 to 65535'],
  ['HOST', 'http://studio', 'an address or a host name'],
  ['SIGNUP', 'yes', '"invite" or "open"'],
  ['PUBLIC_URL', 'example.org', 'https://'],
  ['PUBLIC_URL', 'https://example.org/rehearse', 'no path'],
  ['MAX_AUDIO_MB', '1GB', 'a number above 0'],
  ['TRUSTED_PROXIES', 'true', 'addresses or ranges'],
])('names the setting, its rule and its value for %s=%s', (name, value, rule) => {
  expect(() => readConfig({ [name]: value })).toThrow(new RegExp(`^The setting ${name} .*${rule}.*"${value}"\\.$`));
});

it('never repeats a value that may hold a password', () => {
  expect(() => readConfig({ DATABASE_URL: 'mysql://root:hunter2@db' })).toThrow(
    /^The setting DATABASE_URL(?!.*hunter2)/,
  );
});

it('looks for ffprobe beside ffmpeg', () => {
  expect(readConfig({ FFMPEG_PATH: '/opt/av/ffmpeg' }).ffprobePath).toBe('/opt/av/ffprobe');
});
