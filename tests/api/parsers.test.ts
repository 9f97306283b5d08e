// The readers that this project wrote itself, on damaged input. Each may refuse, but only in its own words.

import { createHash } from 'node:crypto';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { StartupError } from '@runthrough/server';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { contentOffsetOf } from '../../apps/api/src/inspection/content-offset.ts';
import { plainAudioIn } from '../../apps/api/src/inspection/plain-audio.ts';
import { sniffNonMedia } from '../../apps/api/src/inspection/sniff.ts';
import { verifyBackup } from '../../apps/cli/src/backup/verify-backup.ts';
import { loudnessIn } from '../../apps/worker/src/audio/loudness.ts';
import { signUp } from '../support/client.ts';
import { makeFile, noise, probe } from '../support/media.ts';
import { scratchFolder } from '../support/scratch.ts';
import { sharedService } from '../support/service.ts';
import { unzip, zip as zipOf } from '../support/zip.ts';
import { damageTo, oddJsonFrom, SEEDED } from './access/odd-input.ts';

const FIXTURE = 'tests/fixtures/0.1.0';
const service = sharedService();

it('finds where the content of any file begins, and what it is not', async () => {
  const path = join(scratchFolder(), 'file');
  const openings = [
    'ID3\x04\0\0\0\0\0\x05',
    'ID3\x03\0\x10\x7f\x7f\x7f\x7f',
    'ID3',
    '\0\0\0\0',
    'PK\x03\x04',
    '\xef\xbb\xbf<html',
    '\xff\xfe#\0',
    'fLaC',
  ];
  const piece = fc.oneof(
    fc.constantFrom(...openings).map((text) => Buffer.from(text, 'latin1')),
    fc.uint8Array({ maxLength: 12 }),
  );
  const holds = async (pieces) => {
    const bytes = Buffer.concat(pieces);
    writeFileSync(path, bytes);
    await sniffNonMedia(path);
    expect(await contentOffsetOf(path)).toSatisfy(
      (offset) => Number.isInteger(offset) && offset >= 0 && offset <= bytes.length,
    );
  };
  await fc.assert(fc.asyncProperty(fc.array(piece, { maxLength: 5 }), holds), SEEDED(200));
});

it('reads a plain file as ffprobe does, and any damaged one without failing', async () => {
  const path = join(scratchFolder(), 'file');
  for (const [name, options] of [
    ['a.mp3', '-ac 2 -ar 44100 -q:a 4'],
    ['b.mp3', '-ac 1 -ar 48000 -write_xing 0 -id3v2_version 0'],
    ['c.wav', '-ac 2'],
  ]) {
    const file = await makeFile(name, noise(2), options);
    const {
      streams: [{ sample_rate, channels }],
      format,
    } = await probe(file);
    expect(await plainAudioIn(file)).toMatchObject({
      sampleRate: Number(sample_rate),
      channels,
      claimedSeconds: expect.closeTo(Number(format.duration), 1),
    });
    const holds = async (bytes) => {
      writeFileSync(path, bytes);
      expect(Number.isFinite((await plainAudioIn(path))?.claimedSeconds ?? 0)).toBe(true);
    };
    await fc.assert(fc.asyncProperty(damageTo(readFileSync(file)), holds), SEEDED(100));
  }
});

it("reads a loudness or none from any of ffmpeg's logs", () => {
  const word = fc.oneof(
    fc.constantFrom('Summary:', 'I:', 'Peak:', 'LUFS', 'dBFS', '-inf', 'nan', '-12.5', 'Infinity'),
    fc.string(),
  );
  const isSound = (words) => Object.values(loudnessIn(words.join(' ')) ?? {}).every(Number.isFinite);
  fc.assert(fc.property(fc.array(word, { maxLength: 30 }), isSound), SEEDED(500));
});

it("takes or refuses any backup's manifest", async () => {
  const folder = scratchFolder();
  cpSync(join(FIXTURE, 'backup'), folder, { recursive: true });
  const [manifest, sums] = ['manifest.json', 'SHA256SUMS'].map((name) => readFileSync(join(folder, name)));
  const holds = async (text) => {
    writeFileSync(join(folder, 'manifest.json'), text);
    writeFileSync(join(folder, 'SHA256SUMS'), createHash('sha256').update(text).digest('hex') + sums.subarray(64));
    await verifyBackup(folder).catch((error) => expect(error).toBeInstanceOf(StartupError));
  };
  await fc.assert(fc.asyncProperty(fc.oneof(damageTo(manifest), oddJsonFrom(JSON.parse(manifest))), holds), SEEDED(60));
});

it('imports or refuses any zip, and any routine in it', async () => {
  const api = await signUp(service);
  const zip = readFileSync(join(FIXTURE, 'export.zip'));
  const files = await unzip(zip);
  // The media have tests of their own, and would only cost time here.
  const routine = { ...JSON.parse(files['routine.json']), videos: [], recordings: [] };
  const withManifest = oddJsonFrom(routine).map((text) => ({ text }));
  const holds = async (spoilt) => {
    const bytes = spoilt.text === undefined ? spoilt : await zipOf({ ...files, 'routine.json': spoilt.text });
    const { status, body } = await api.send('post', '/routines/import').attach('file', bytes, 'routine.zip');
    expect(status, body.detail).toBeLessThan(500);
  };
  await fc.assert(fc.asyncProperty(fc.oneof(damageTo(zip), withManifest, withManifest), holds), SEEDED(12));
});
