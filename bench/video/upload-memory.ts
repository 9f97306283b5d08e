import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { appendFile, stat, truncate } from 'node:fs/promises';
import { request } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { freePort } from '../../apps/cli/src/database/embedded-postgres.ts';
import { clientFor, newAccountFields } from '../../tests/support/client.ts';
import { makeFile, noiseFile } from '../../tests/support/media.ts';
import { scratchFolder } from '../../tests/support/scratch.ts';
import { tusClient } from '../../tests/support/tus.ts';
import { PLAIN_H264, quarters } from '../../tests/support/videos.ts';
import { waitUntil } from '../../tests/support/wait-until.ts';
import { aside, under } from '../figure.ts';

const SIZE_BYTES = 2 * 2 ** 30;
const CHUNK_BYTES = 16 * 2 ** 20;

/** The server is a process of its own, so that the sender's memory is not counted. */
export async function* uploadMemory() {
  const env = {
    PATH: process.env.PATH,
    HOST: '127.0.0.1',
    PORT: String(await freePort()),
    DATA_DIR: scratchFolder(),
    SIGNUP: 'open',
  };
  const server = spawn(process.execPath, ['apps/cli/dist/main.js', 'serve'], { env, stdio: 'ignore' });
  const service = { origin: `http://127.0.0.1:${env.PORT}` };
  const megabytes = () => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(server.pid)])) / 1024;
  try {
    await waitUntil(() =>
      fetch(`${service.origin}/api/v1/health`).then(
        ({ ok }) => ok,
        () => false,
      ),
    );
    const api = clientFor(
      service,
      (await clientFor(service).post('/api/auth/sign-up/email', newAccountFields())).token,
    );
    const part = await api.addPart(await api.addTrack(await api.newRoutine(), await noiseFile(1)));
    const file = await largeVideo();

    for (const [name, send] of Object.entries({
      'in chunks': sendInChunks,
      'as multipart': (...[, api, part, file]) => api.addVideo(part, file),
    })) {
      const readings = [megabytes()];
      const timer = setInterval(() => readings.push(megabytes()), 200);
      const video = await send(service, api, part, file).finally(() => clearInterval(timer));
      const isWhole = video.status === 'ready' && video.sizeBytes === SIZE_BYTES;
      yield under(
        `The server's growth in memory during a 2 GB upload ${name}`,
        isWhole ? Math.max(...readings) - readings[0] : Number.NaN,
        128,
        'MB',
      );
      yield aside('  from', readings[0], 'MB');
    }
  } finally {
    server.kill();
    await once(server, 'exit');
  }
}

/** A real video, and then a box that players skip. */
async function largeVideo() {
  const file = await makeFile('large.mp4', quarters(1), PLAIN_H264);
  const header = Buffer.from('....free');
  header.writeUInt32BE(SIZE_BYTES - (await stat(file)).size);
  await appendFile(file, header);
  await truncate(file, SIZE_BYTES);
  return file;
}

async function sendInChunks(service, api, part, file) {
  const tus = tusClient(service, api);
  const id = await tus.begin(SIZE_BYTES, { partId: part.id, filename: 'large.mp4' });
  for (let start = 0; start < SIZE_BYTES; start += CHUNK_BYTES) {
    const patch = request(`${service.origin}/api/v1/uploads/${id}`, {
      method: 'PATCH',
      headers: tus.chunkHeaders(start),
    });
    const [[reply]] = await Promise.all([
      once(patch, 'response'),
      pipeline(createReadStream(file, { start, end: start + CHUNK_BYTES - 1 }), patch),
    ]);
    reply.resume();
  }
  return api.settled(`/videos/${(await api.post(`/parts/${part.id}/videos?resumableId=${id}`)).id}`);
}
