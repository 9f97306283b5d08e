import { expect, it } from 'vitest';
import { engineScript, STARTS_AT, samplesFrom } from '../audio/engine.ts';
import { MARK_DELAY_SECONDS, markedSongFile, markTimes } from '../audio/measure.ts';
import { signUp } from '../support/client.ts';
import { sharedService } from '../support/service.ts';
import { HAS_WEBKIT, openWebKit } from '../support/webkit.ts';

const service = sharedService();

it.runIf(HAS_WEBKIT)('signs in, loops a part and slows it in WebKit, on time', async () => {
  const api = await signUp(service);
  const track = await api.addSong(await api.newRoutine(), await markedSongFile(45));
  const part = await api.addPart(track, { title: 'Verse', startSeconds: 12, endSeconds: 12.9 });

  await api.put(`/parts/${part.id}/player-settings`, { speedPercent: 80 });

  const webkit = await openWebKit();
  await webkit.goto(`${service.origin}/routine?id=${track.routineId}`);
  await webkit.type('[name=email]', api.user.email);
  await webkit.type('[name=password]', api.user.password);
  await webkit.click('[type=submit]');
  await webkit.click('[aria-label="Play Verse"]');
  await webkit.find('[aria-label="Player"]');
  await expect.poll(() => webkit.run('return document.body.innerText')).toMatch(/Pass ([3-9]|\d\d)/);
  const level = `return Number(document.querySelector('[data-bar]').style.getPropertyValue('--rms'))`;
  await expect.poll(() => webkit.run(level)).toBeGreaterThan(0.5);
  await webkit.click('[aria-label="Player"] [aria-label="Pause"]');

  await webkit.run(await engineScript());
  for (const [speedPercent, stretchedBy] of [
    [100, 'device'],
    [75, 'device'],
    [75, 'server'],
  ]) {
    const options = { parts: [part], tracks: [track], settings: { speedPercent, passes: 3 }, stretchedBy, seconds: 4 };
    const marks = markTimes(samplesFrom(await webkit.run('return window.engine.render(arguments[0])', options)));
    const expected = [0, 1, 2].map((pass) => STARTS_AT + ((0.9 * pass + MARK_DELAY_SECONDS) * 100) / speedPercent);
    expect(marks, `${speedPercent}% by the ${stretchedBy}`).toEqual(
      expected.map((seconds) => expect.closeTo(seconds, 2)),
    );
  }
});
