import { execFile } from 'node:child_process';
import { openAsBlob } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { signUp } from '../../tests/support/client.ts';
import { ffmpegPath, madeOnce, makeFile, sampleSongFile } from '../../tests/support/media.ts';
import { scratchFolder } from '../../tests/support/scratch.ts';
import { aside, atMost, percentile } from '../figure.ts';
import { peakMegabytes, runServer, secondsOf } from './running.ts';

const ROUNDS = 3;

/** The sample song, or the file that `SONG` names, round and round as an MP3. */
export async function songOf(minutes) {
  const source = process.env.SONG ?? (await madeOnce('sample', sampleSongFile));
  const four = await makeFile('song.mp3', '-stream_loop -1 -i', [source], '-vn -t 240 -ar 44100 -ac 2 -b:a 256k');
  return minutes === 4 ? four : makeFile('long.mp3', '-stream_loop -1 -i', [four], `-t ${minutes * 60} -c copy`);
}

async function once(api, path, isDone, everyMs) {
  for (;;) {
    const item = await api.get(path);
    if (item.status === 'failed') throw new Error(item.error.message);
    if (isDone(item)) return item;
    await sleep(everyMs);
  }
}

/** Seconds from the start of the upload to the waveform downloaded, and on to playable. */
export async function timeUpload(server, api, file) {
  const [routine, body] = [await api.newRoutine(), new FormData()];
  body.append('file', await openAsBlob(file), 'song.mp3');
  let track;
  const waveform = await secondsOf(async () => {
    const request = { method: 'POST', body, headers: { authorization: `Bearer ${api.token}` } };
    const { id } = await (await fetch(`${server.origin}/api/v1/routines/${routine.id}/tracks`, request)).json();
    track = await once(api, `/tracks/${id}`, (item) => item.peaksUrl, 20);
    await api.bytes(track.peaksUrl);
  });
  const playable = waveform + (await secondsOf(() => once(api, `/tracks/${track.id}`, (item) => item.audioUrl, 50)));
  return { track, waveform, playable };
}

export async function* songsBenchmark() {
  const song = await songOf(4);
  const ffmpeg = (...args) => secondsOf(() => promisify(execFile)(ffmpegPath, ['-v', 'error', '-y', ...args]));
  const encoding = ['-c:a', 'aac', '-b:a', '192k', join(scratchFolder(), 'plain.m4a')];
  const server = await runServer();
  try {
    const api = await signUp(server);
    const rounds = [];
    for (let round = 0; round < ROUNDS; round++) {
      const plain = {
        waveform: await ffmpeg('-i', song, '-f', 'null', '-'),
        playable: await ffmpeg('-i', song, ...encoding),
        part: await ffmpeg('-ss', '60', '-t', '30', '-i', song, ...encoding),
      };
      const { track, ...ours } = await timeUpload(server, api, song);
      await api.settled(`/tracks/${track.id}/grid`);
      ours.part = await secondsOf(async () => {
        const { id } = await api.post(`/routines/${track.routineId}/parts`, {
          trackId: track.id,
          startSeconds: 60,
          endSeconds: 90,
        });
        await api.bytes((await once(api, `/parts/${id}`, (item) => item.audioUrl, 20)).audioUrl);
      });
      rounds.push({ plain, ours });
    }
    const median = (read) => percentile(rounds.map(read), 50);
    for (const [step, name, target] of [
      ['waveform', 'Upload to waveform, against a bare decode', 2],
      ['playable', 'Upload to playable, against a plain AAC encode', 0.5],
      ['part', 'A new 30 s part to its audio, against a plain cut', 0.5],
    ]) {
      yield atMost(
        name,
        median(({ ours, plain }) => ours[step] / plain[step]),
        target,
        '×',
      );
      yield aside(
        '  ours',
        median(({ ours }) => ours[step]),
        's',
      );
      yield aside(
        '  plain ffmpeg',
        median(({ plain }) => plain[step]),
        's',
      );
    }

    const shortPeak = peakMegabytes(server.pid);
    const { track, playable } = await timeUpload(server, api, await songOf(40));
    await api.settled(`/tracks/${track.id}/grid`);
    yield atMost('40 minutes to playable, against 4', playable / median(({ ours }) => ours.playable), 11, '×');
    yield atMost(
      "Node's peak memory with that, against its peak before",
      peakMegabytes(server.pid) / shortPeak,
      1.5,
      '×',
    );
  } finally {
    await server.stop();
  }
}
