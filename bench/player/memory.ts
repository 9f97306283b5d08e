import { makeFile } from '../../tests/support/media.ts';
import { aside, atMost, under } from '../figure.ts';

export async function* partSwitches({ api, track, page, engine }) {
  const parts = [];
  for (let index = 0; index < 10; index++)
    parts.push(await api.addPart(track, { startSeconds: 10 * index + 1, endSeconds: 10 * index + 21 }));
  const settings = [{}, { speedPercent: 80 }, { countdownSeconds: 3 }, { speedPercent: 60, leadInSeconds: 2 }];
  await engine.call('cue', { parts: [parts[0]], tracks: [track] });
  await page.click('#play');

  // A first round fills the cache and makes the stretchers, which are meant to stay.
  const before = await engine.call('switchParts', { parts, tracks: [track], settings, switches: 40 });
  const after = await engine.call('switchParts', { parts, tracks: [track], settings, switches: 200 });
  yield atMost('200 part switches: audio nodes left over', after.nodes - before.nodes, 0);
  yield atMost('200 part switches: buffers left over', after.buffers - before.buffers, 0);
  yield aside('  nodes made meanwhile', after.nodesEverMade - before.nodesEverMade);
}

export async function* longTrack({ api, page, engine }) {
  // Silence takes as much room decoded as music does, and far less time to encode.
  const file = await makeFile('hour.flac', '-f lavfi -i anullsrc=d=3600:r=44100:cl=stereo');
  const track = await api.addTrack(await api.newRoutine(), file);
  const material = { parts: [await api.addPart(track)], tracks: [track] };
  await engine.call('cue', material);
  await page.click('#play');
  for (const [speedPercent, stretchedBy, seeks] of [
    [100, 'device', 40],
    [200, 'device', 20],
    [25, 'server', 6],
  ]) {
    const bytes = await engine.call('seekThrough', { ...material, settings: { speedPercent }, stretchedBy, seeks });
    yield under(
      `A 60-minute part at ${speedPercent}%, ${seeks} seeks: most decoded audio held`,
      bytes / 1e6,
      150,
      'MB',
    );
  }
}
