import { afterEach, expect, it, vi } from 'vitest';
import { DecodedAudio } from './decoded-audio.ts';

const MEGABYTE = 1024 * 1024;

function setUp(fetchBytes = vi.fn(async () => new ArrayBuffer(1))) {
  const decodeAudioData = async () => ({ length: (30 * MEGABYTE) / 8, numberOfChannels: 2 });
  vi.stubGlobal(
    'OfflineAudioContext',
    class {
      decodeAudioData = decodeAudioData;
    },
  );
  return { audio: new DecodedAudio(fetchBytes), fetched: () => fetchBytes.mock.calls.flat() };
}
afterEach(() => vi.unstubAllGlobals());

it('stays within its budget by dropping what was used longest ago', async () => {
  const { audio, fetched } = setUp();
  for (const url of ['a', 'b', 'a', 'c', 'a', 'b']) await audio.load(url);
  expect(fetched()).toEqual(['a', 'b', 'c', 'b']);
  expect(audio.heldBytes).toBe(60 * MEGABYTE);
});

it('shares one fetch among those who ask at once, and does not remember a failure', async () => {
  const { audio, fetched } = setUp(vi.fn(async () => new ArrayBuffer(1)).mockRejectedValueOnce(new Error('away')));
  await expect(Promise.all([audio.load('a'), audio.load('a')])).rejects.toThrow('away');
  await audio.load('a');
  expect(fetched()).toEqual(['a', 'a']);
});
