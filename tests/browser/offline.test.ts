import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { markedSongFile } from '../audio/measure.ts';
import { sessionCookie } from '../support/accounts.ts';
import { button, chooseFromMenu, expectWellMade, field, phoneWithStorage, sharedBrowser } from '../support/browser.ts';
import { PRIVATE_HOST } from '../support/chromium.ts';
import { signUp } from '../support/client.ts';
import { makeFile } from '../support/media.ts';
import { ownService, sharedService } from '../support/service.ts';
import { tone, wavOf } from '../support/sounds.ts';
import { newTroupe } from '../support/troupe.ts';
import { PLAIN_H264, quarters } from '../support/videos.ts';
import { expectSoundIn, recordTexts } from './player-page.ts';

const shared = sharedService();
const openPage = sharedBrowser();

const keptUrls = (page) =>
  page.evaluate(async () => {
    const names = (await caches.keys()).filter((name) => name.includes('kept'));
    const requests = await Promise.all(names.map(async (name) => (await caches.open(name)).keys()));
    return requests.flat().map(({ url }) => url.replace(location.origin, ''));
  });

async function releasedRoutine(service) {
  const people = await newTroupe(service);
  const { coach, troupe } = people;
  const routine = await coach.newRoutine('Show', { troupeId: troupe.id });
  await coach.patch(`/routines/${routine.id}`, { isDraft: false });
  const track = await coach.addSong(routine, await markedSongFile(3));
  await coach.patch(`/tracks/${track.id}/grid/corrections`, { tempo: { bpm: 120, countOneSeconds: 0 } });
  return { ...people, routine, part: await coach.addPart(track, { title: 'Verse', startSeconds: 1, endSeconds: 2 }) };
}

async function keep(page, { withVideos = false } = {}) {
  await chooseFromMenu(page, 'Routine options', 'Keep on this phone');
  if (withVideos) await page.getByText('Videos too').click();
  await page.getByRole('button', { name: /^Download about \d\.\d MB$/ }).click();
  await page.getByRole('dialog').getByText('Ready offline').waitFor();
}

it('leads from plain HTTP to HTTPS, keeps a routine, and rehearses it from a cold start with the server stopped', async () => {
  const service = await ownService({ LAN_HTTPS: 'true', PUBLIC_URL: `https://${PRIVATE_HOST}` });
  const { coach, routine, part } = await releasedRoutine(service);
  const video = await coach.addVideo(part, await makeFile('video.mp4', quarters(0.2), PLAIN_H264));
  const cue = await coach.addRecording(`/routines/${routine.id}`, await wavOf('cue.wav', tone(0.3, 900, -12)), {
    partId: part.id,
    atSeconds: 1.5,
    isCue: true,
  });
  const address = `${PRIVATE_HOST}:${service.env.PORT}`;
  const authorityKey = service.app.ownCertificate.authority.publicKey.export({ type: 'spki', format: 'der' });
  const startPhone = phoneWithStorage(
    [`http://${address}`, `https://${address}`],
    [`--ignore-certificate-errors-spki-list=${createHash('sha256').update(authorityKey).digest('base64')}`],
  );

  let page = await startPhone();
  const cookie = {
    ...(await sessionCookie(service, coach.user)),
    url: `http://${address}`,
    expires: Date.now() / 1000 + 3600,
  };
  await page.context().addCookies([cookie]);
  await page.goto(`http://${address}/routine?id=${routine.id}`);
  await chooseFromMenu(page, 'Routine options', 'Keep on this phone');
  await page.getByText('needs HTTPS').waitFor();
  await page.goto(await page.getByRole('link', { name: 'How to get HTTPS' }).evaluate((link) => link.href));
  await page.getByText('Trust this server').waitFor();
  await expectWellMade(page);
  await page.getByRole('link', { name: 'Open the secure address' }).click();
  await page
    .getByRole('link', { name: /^Continue/ })
    .or(page.getByText('Start with a song'))
    .waitFor();
  expect(page.url()).toBe(`https://${address}/`);

  await page.goto(`https://${address}/routine?id=${routine.id}`);
  await keep(page, { withVideos: true });
  await expectWellMade(page);
  await coach.post(`/parts/${part.id}/moves`, { title: 'Turn', atSeconds: 1 });
  await coach.patch(`/parts/${part.id}`, { endSeconds: 1.75 });
  const { audioUrl } = await coach.settled(`/parts/${part.id}`);
  await expect.poll(() => keptUrls(page)).toEqual(expect.arrayContaining([audioUrl, cue.cueUrl, video.url]));
  await expect.poll(() => keptUrls(page)).not.toContain(part.audioUrl);
  const videoBytes = await coach.bytes(video.url);
  await page.context().close();
  await service.stop();

  page = await startPhone();
  await page.goto(`https://${address}/`);
  await page.getByRole('link', { name: /^Show Ready offline/ }).click();
  await page.getByRole('region', { name: 'Offline' }).waitFor();
  await button(page, 'Play Verse').click();
  const player = page.getByRole('dialog', { name: 'Player' });
  await expectSoundIn(player);
  await player.getByText('Turn').first().waitFor();
  const inkOf = (canvas) =>
    canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.filter(Boolean).length /
    (4 * canvas.width * canvas.height);
  await expect.poll(() => player.locator('canvas').first().evaluate(inkOf)).toBeGreaterThan(0.1);
  await player.getByRole('button', { name: /^Speed/ }).click();
  await page.getByText('75%', { exact: true }).click();
  await button(page, 'Close').click();
  await button(player, 'Start over').click();
  const counts = await recordTexts(page, '[data-live-count] strong');
  await player.getByText(/^Pass [3-9]/).waitFor();
  await expectSoundIn(player);
  expect(await counts()).toEqual(expect.arrayContaining(['3', '4']));
  await button(player, 'Pause').click();

  await button(player, 'Video').click();
  await expect.poll(() => player.locator('video').evaluate((element) => element.readyState)).toBeGreaterThan(1);
  const ranged = (range) =>
    page.evaluate(
      async ([url, range]) => {
        const response = await fetch(url, { headers: { range } });
        return [
          response.status,
          response.headers.get('content-range'),
          [...new Uint8Array(await response.arrayBuffer())],
        ];
      },
      [video.url, range],
    );
  const size = videoBytes.length;
  expect(await ranged('bytes=0-1')).toEqual([206, `bytes 0-1/${size}`, [...videoBytes.subarray(0, 2)]]);
  expect(await ranged('bytes=-9')).toEqual([
    206,
    `bytes ${size - 9}-${size - 1}/${size}`,
    [...videoBytes.subarray(-9)],
  ]);
  expect(await ranged(`bytes=${size}-`)).toEqual([416, `bytes */${size}`, []]);

  await button(player, 'Shrink the player').click();
  await button(page, 'How ready?').click();
  await button(page, 'Nearly').click();
  await button(page, 'Private note').click();
  await field(page, 'Private note on Verse').fill('Spot the wall');
  await page.getByText('Kept here, and sent when').waitFor();
  await button(page, 'Close').click();
  await field(page, 'Subtitle').fill('Spring');
  await page.getByText('This needs a connection').waitFor();

  page.on('dialog', (leaving) => leaving.accept());
  await page.reload();
  await button(page, 'Nearly').waitFor();
  await page.getByText('Spot the wall').waitFor();
  expect(await field(page, 'Subtitle').inputValue()).toBe('Spring');
  const unsent = () =>
    page.evaluate(() =>
      Object.entries(localStorage)
        .filter(([key]) => key.includes('.drafts/'))
        .map(([, value]) => JSON.parse(value)),
    );
  const { totals } = (await unsent()).find(({ kind }) => kind === 'practice');
  expect(totals.passes).toBeGreaterThanOrEqual(2);

  await service.start();
  await expect.poll(unsent).toEqual([]);
  expect(await coach.get(`/routines/${routine.id}`)).toMatchObject({
    subtitle: 'Spring',
    privateNotes: { [part.id]: 'Spot the wall' },
    progress: [{ readiness: 'nearly', passes: totals.passes, seconds: expect.closeTo(totals.seconds) }],
    player: { settings: { [part.id]: { speedPercent: 75 } } },
  });
  await page.getByRole('region', { name: 'Offline' }).waitFor({ state: 'detached' });

  await page.getByRole('link', { name: 'Routines' }).click();
  await chooseFromMenu(page, 'Account', 'Sign out');
  await page.waitForURL('**/sign-in');
  expect(await keptUrls(page)).toEqual([]);
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain(coach.user.email);
});

it('owns up to a copy that is not whole, mends it, opens it when the server hangs, and drops it with the access', async () => {
  const { coach, dancer, routine, part } = await releasedRoutine(shared);
  const page = await openPage(shared, { user: dancer.user, isSecure: true, serviceWorkers: 'allow' });
  await page.goto(`/routine?id=${routine.id}`);
  await keep(page);

  await page.context().route('**/api/v1/{session,routines/*}', () => undefined);
  await page.evaluate(
    async ([id, url]) => (await caches.open(`runthrough.kept/${id}`)).delete(url),
    [routine.id, part.audioUrl],
  );
  await page.reload();
  await button(page, 'Not whole offline').click();
  await page.context().unrouteAll({ behavior: 'ignoreErrors' });
  await page.getByRole('dialog').getByText('Ready offline').waitFor();
  expect(await keptUrls(page)).toContain(part.audioUrl);

  await coach.patch(`/routines/${routine.id}`, { isDraft: true });
  await page.getByText('This routine is not here').waitFor();
  await expect.poll(() => keptUrls(page)).toEqual([]);
});

it('stays with the version that plays, and loses nothing, behind a proxy that hangs or answers 404', async () => {
  const { coach, dancer, routine, part } = await releasedRoutine(shared);
  const page = await openPage(shared, { user: dancer.user, isSecure: true, serviceWorkers: 'allow' });
  const context = page.context();
  await page.goto(`/routine?id=${routine.id}`);
  await keep(page);
  await button(page, 'Close').click();

  const hanging = [];
  await context.route('**/readiness', (route) => void hanging.push(route));
  for (const [from, to] of [
    ['How ready?', 'Nearly'],
    ['Nearly', 'Ready'],
  ]) {
    await button(page, from).click();
    await button(page.getByRole('dialog'), to).click();
  }
  // The server is lost between telling of a trim and sending its music.
  let isAway = false;
  await context.route('**/api/v1/**', (route) => {
    const url = route.request().url();
    isAway ||= /\/(audio|slices)/.test(url);
    if (url.includes('/audio') || url.includes('/slices')) return route.abort();
    return isAway ? route.fulfill({ status: 404, body: 'No such site' }) : route.fallback();
  });
  await coach.patch(`/parts/${part.id}`, { title: 'Longer', endSeconds: 3 });
  await button(page, 'Older version offline').waitFor();
  await button(page, 'Play Verse').click();
  await expectSoundIn(page.getByRole('dialog', { name: 'Player' }));

  await page.reload();
  await button(page, 'Older version offline').waitFor();
  await button(page, 'Ready').waitFor();
  await Promise.allSettled(hanging.map((route) => route.abort()));
  await context.unrouteAll({ behavior: 'ignoreErrors' });
  await button(page, 'Play Longer').waitFor();
  await button(page, 'Ready offline').waitFor();
  await expect.poll(async () => (await dancer.get(`/routines/${routine.id}`)).progress[0]?.readiness).toBe('ready');
});

it('lets a mark that was made offline give way to a later one', async () => {
  const api = await signUp(shared);
  const part = await api.addPart(await api.addSong(await api.newRoutine(), await markedSongFile(3)));
  const mark = async (readiness, ageSeconds) => {
    await api.put(`/parts/${part.id}/readiness`, { readiness, ageSeconds });
    return (await api.get(`/routines/${part.routineId}`)).progress[0]?.readiness;
  };
  expect([await mark('nearly', 600), await mark('learning', 900), await mark('ready', 300)]).toEqual([
    'nearly',
    'nearly',
    'ready',
  ]);
  expect([await mark(null, 0), await mark('ready', 60)]).toEqual([undefined, undefined]);
});
