import { samplesFrom } from '../../tests/audio/engine.ts';
import { aside, atMost, percentile, under } from '../figure.ts';
import { passErrorsMs, worstOf } from './pass-times.ts';

/** It lasts well past what the engine schedules at the start, so the blocked page has to keep it fed. */
export async function* blockedPage({ api, track, page, engine }) {
  const partSeconds = 0.7;
  const part = await api.addPart(track, { startSeconds: 20, endSeconds: 20 + partSeconds });
  for (const [speedPercent, passes] of [
    [100, 36],
    [75, 27],
  ]) {
    await engine.call('cue', { parts: [part], tracks: [track], settings: { passes, speedPercent } });
    await page.click('#play');
    const sound = samplesFrom(await engine.call('recordWhileBlocking', { blockMs: 500, freeMs: 50 }));
    const errors = passErrorsMs(sound, { passes, partSeconds, speedPercent });
    const late = errors.some(Number.isNaN) ? Number.NaN : errors.filter((ms) => Math.abs(ms) > 5).length;
    yield atMost(`Live at ${speedPercent}%, page blocked 500 ms at a time: late passes of ${passes}`, late, 0);
    yield aside('  the furthest from its time', worstOf(errors), 'ms');
  }
}

export async function* tapToSound({ api, track, page, engine }) {
  const part = await api.addPart(track, { startSeconds: 30, endSeconds: 60 });
  async function timeTaps(count, settings) {
    const times = [];
    for (let tap = 0; tap < count; tap++) {
      await engine.call('cue', { parts: [part], tracks: [track], settings });
      await page.click('#play');
      times.push(await engine.call('timeToSoundMs'));
    }
    return times;
  }

  for (const speedPercent of [100, 75]) {
    // The first tap also starts the audio device or the stretcher, and has the recorder attached.
    const [, ...times] = await timeTaps(21, { speedPercent });
    yield under(
      `Tap to sound on a loaded part at ${speedPercent}%: worst of ${times.length}`,
      Math.max(...times),
      100,
      'ms',
    );
    yield aside('  the median', percentile(times, 50), 'ms');
  }
  yield aside("  of which the audio device's own delay", await engine.call('deviceDelayMs'), 'ms');
}

/** In the app itself, since that is what knows which part is next. */
export async function* fetchingAhead({ api, page }) {
  const routine = await api.post('/routines/sample');
  for (const part of routine.parts) await api.settled(`/parts/${part.id}`);
  const { audioUrl } = await api.get(`/parts/${routine.parts[2].id}`);
  await page.goto(`/routine?id=${routine.id}`);
  await page.getByRole('button', { name: 'Play Verse' }).click();
  await page.locator('[aria-valuetext^="0:03"]').waitFor();

  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.getByRole('button', { name: 'Next part' }).click();
  await page.getByRole('heading', { name: 'Chorus' }).last().waitFor();
  await page.locator('[aria-valuetext^="0:01"]').waitFor();
  yield atMost(
    'Requests for its audio after a tap on the next part',
    requests.filter((url) => url.endsWith(audioUrl)).length,
    0,
  );
}
