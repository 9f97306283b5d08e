import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../../apps/cli/src/database/embedded-postgres.ts';
import { storedSecret } from '../../packages/server/src/index.ts';
import { sessionCookie } from '../../tests/support/accounts.ts';
import { makeFile, sampleSongFile } from '../../tests/support/media.ts';
import { startProcess } from '../../tests/support/processes.ts';
import { scratchFolder } from '../../tests/support/scratch.ts';
import { newTroupe } from '../../tests/support/troupe.ts';
import { aside, atLeast, atMost, percentile, under } from '../figure.ts';
import { load } from './load.ts';
import { runServer, secondsOf } from './running.ts';
import { songOf, timeUpload } from './songs.ts';

const CONNECTIONS = 200;
const DANCERS = 60;
const RANGE = 'bytes=65536-131071';

const strain = (port, requests, seconds = 5) => load(port, requests, { connections: CONNECTIONS, seconds });

export async function* streamingBenchmark() {
  const server = await runServer();
  const [ROOT, PORT] = [scratchFolder(), String(await freePort())];
  const bare = await startProcess([process.execPath, 'bench/server/bare-static.js'], { ROOT, PORT }).says('Listening');
  try {
    const { coach, troupe, join: addMember } = await newTroupe(server);
    const routine = await coach.newRoutine('Show', { troupeId: troupe.id });
    await coach.patch(`/routines/${routine.id}`, { isDraft: false });
    const track = await coach.addTrack(routine, await sampleSongFile());
    await coach.settled(`/tracks/${track.id}/grid`);
    const parts = [];
    for (let index = 0; index < 7; index++) {
      parts.push(await coach.addPart(track, { startSeconds: 8 * index, endSeconds: 8 * index + 8 }));
      await coach.post(`/parts/${parts[index].id}/moves/batch`, { moves: Array(8).fill({ title: 'Step' }) });
      writeFileSync(join(ROOT, `${index}.m4a`), await coach.bytes(parts[index].audioUrl));
    }
    const app = { authSecret: await storedSecret(server.env.DATA_DIR, 'auth') };
    const ours = [];
    for (let index = 0; index < DANCERS; index++) {
      const { name, value } = await sessionCookie({ ...server, app }, (await addMember('dancer')).user);
      ours.push({ path: parts[index % parts.length].audioUrl, headers: { range: RANGE, cookie: `${name}=${value}` } });
    }
    const plain = parts.map((_, index) => ({ path: `/${index}.m4a`, headers: { range: RANGE } }));

    async function* rangeFigures(when) {
      const [baseline, checked] = [await strain(PORT, plain), await strain(server.env.PORT, ours)];
      yield atLeast(`Range requests ${when}, against bare @fastify/static`, checked.rate / baseline.rate, 0.5, '×');
      yield aside('  ours, a second', checked.rate);
      yield atMost('  errors', checked.errors, 0);
    }
    async function readingMs(count) {
      const times = [];
      for (; times.length < count; await sleep(30))
        times.push(1000 * (await secondsOf(() => coach.get(`/routines/${routine.id}`))));
      return percentile(times, 95);
    }
    async function waveformSeconds() {
      const times = [];
      while (times.length < 3) {
        const { track, waveform } = await timeUpload(server, coach, await songOf(4));
        await coach.settled(`/tracks/${track.id}/grid`);
        times.push(waveform);
      }
      return percentile(times, 50);
    }

    // Both need warming up.
    await strain(PORT, plain, 2);
    await strain(server.env.PORT, ours, 2);
    yield* rangeFigures('when idle');
    const idleWaveform = await waveformSeconds();

    const moment = await makeFile('moment.avi', '-f lavfi -i testsrc2=s=1920x1080:d=2:r=30 -c:v mpeg4 -q:v 20');
    const film = await makeFile('film.avi', '-stream_loop 149 -i', [moment], '-c copy');
    const { body: video } = await coach.send('post', `/parts/${parts[0].id}/videos`).attach('file', film);
    yield* rangeFigures('while a video converts');
    yield under('Reading a routine meanwhile, 95th percentile', await readingMs(100), 100, 'ms');
    yield atMost("A new song's waveform meanwhile, against idle", (await waveformSeconds()) / idleWaveform, 2, '×');
    // The connections are opened first, or this would measure the wait behind them to be accepted.
    const [, busyReading] = await Promise.all([
      strain(server.env.PORT, ours, 14),
      sleep(2000).then(() => readingMs(40)),
    ]);
    yield under('Reading a routine with all 200 connections busy too, 95th percentile', busyReading, 100, 'ms');
    if ((await coach.get(`/videos/${video.id}`)).status !== 'processing')
      throw new Error('The video was done too soon');
  } finally {
    await Promise.all([server.stop(), bare.signal()]);
  }
}
