import { expect, it } from 'vitest';
import { cuesOf } from './cues.ts';

it('picks the cues of a part that begin within what is played, in order and at the even loudness', () => {
  const cue = (cueUrl, atSeconds, fields = {}) => ({ cueUrl, atSeconds, partId: 'verse', loudness: null, ...fields });
  const recordings = [
    cue('quiet', 12, { loudness: { integratedLufs: -36, peakDbfs: -30 } }),
    cue('at the start', 9.9999),
    cue('before', 9),
    cue('at the end', 15),
    cue(null, 11),
    cue('of another part', 11, { partId: 'chorus' }),
  ];
  const [first, ...others] = cuesOf(recordings, { id: 'verse', startSeconds: 10, endSeconds: 15 });
  expect([first.url, first.atSeconds >= 10]).toEqual(['at the start', true]);
  expect(others).toEqual([{ url: 'quiet', atSeconds: 12, gain: 10 }]);
});
