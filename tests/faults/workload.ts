import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { withConnection } from '../../apps/cli/src/database/open-database.ts';
import { clientFor, newAccountFields } from '../support/client.ts';
import { makeFile, noise } from '../support/media.ts';
import { tusClient } from '../support/tus.ts';
import { quarters } from '../support/videos.ts';
import { waitUntil } from '../support/wait-until.ts';

const hashOf = (bytes) => createHash('sha256').update(bytes).digest('hex');

/** People who upload, edit and listen without pause, and note all that the server has acknowledged. */
export class Workload {
  /** Each is a table, a row's id, and what some of its columns must hold. */
  acknowledged = [];
  /** The number that was last acknowledged as the routine's subtitle. */
  lastEdit = 0;
  halfFiles = [];
  filesRead = 0;
  writeCount = 0;
  #isRunning = true;
  #loops = [];
  #urls = [];

  static async start(installation) {
    const { token } = await clientFor(installation).post('/api/auth/sign-up/email', newAccountFields());
    const workload = Object.assign(new Workload(), { installation, api: clientFor(installation, token) });
    workload.song = await makeFile('song.mp3', noise(12), '-ac 2');
    workload.video = await makeFile('video.webm', quarters(2), '-deadline realtime');
    workload.part = await workload.#addSong();
    for (const step of [workload.#upload, workload.#edit, workload.#listen]) workload.#loops.push(workload.#loop(step));
    return workload;
  }

  runFor(seconds) {
    return sleep(seconds * 1000);
  }

  async stop() {
    this.#isRunning = false;
    await Promise.all(this.#loops);
  }

  /** Until an edit is taken, a new song has become a part that plays, and all that was unfinished before is ready. */
  async secondsUntilResumed(giveUpSeconds) {
    const [since, startedAtMs] = [this.acknowledged.length, performance.now()];
    let before;
    const hasResumed = async () => {
      const unfinished = await this.unfinishedRows().catch(() => undefined);
      before ??= unfinished;
      const news = this.acknowledged.slice(since);
      const song = news.find(({ table }) => table === 'Track');
      const isPlaying =
        news.some(({ trackId, wasHeard }) => wasHeard && trackId === song?.id) ||
        news.filter(({ wasHeard }) => wasHeard).length > 1;
      return (
        unfinished?.every(({ id }) => !before.some((row) => row.id === id)) &&
        isPlaying &&
        news.some(({ table }) => table === 'Move')
      );
    };
    return waitUntil(hasResumed, giveUpSeconds * 1000).then(
      () => (performance.now() - startedAtMs) / 1000,
      () => Number.POSITIVE_INFINITY,
    );
  }

  async query(sql) {
    return (await withConnection(await this.installation.databaseUrl(), (client) => client.query(sql))).rows;
  }

  unfinishedRows() {
    const selects = ['Track', 'Part', 'Video', 'Recording'].map(
      (table) => `SELECT '${table}' AS "table", id, status, "errorMessage" FROM "${table}" WHERE status <> 'ready'`,
    );
    return this.query(
      [...selects, `SELECT 'Grid', id, "gridStatus", NULL FROM "Track" WHERE "gridStatus" <> 'ready'`].join(
        ' UNION ALL ',
      ),
    );
  }

  /** Hangs up halfway through a plain upload and through a resumable one, and then finishes the second. */
  async dropAnUpload() {
    const [bytes, tus, { routineId }] = [readFileSync(this.song), tusClient(this.installation, this.api), this.part];
    const id = await tus.begin(bytes.length, { filename: 'song.mp3', routineId });
    const head = Buffer.from('--b\r\ncontent-disposition: form-data; name="file"; filename="song.mp3"\r\n\r\n');
    const multipart = { authorization: `Bearer ${this.api.token}`, 'content-type': 'multipart/form-data; boundary=b' };
    const uploads = [
      ['POST', `routines/${routineId}/tracks`, multipart, Buffer.concat([head, bytes])],
      ['PATCH', `uploads/${id}`, tus.chunkHeaders(0), bytes],
    ].map(([method, path, headers, body]) => {
      const upload = request(`${this.installation.origin}/api/v1/${path}`, {
        method,
        headers: { ...headers, 'content-length': body.length },
      });
      upload.on('error', () => undefined).write(body.subarray(0, body.length / 2));
      return upload;
    });
    await sleep(500);
    for (const upload of uploads) upload.destroy();
    const offset = await tus.offsetOf(id);
    await tus.send(id, offset, bytes.subarray(offset));
    this.#noteFile('Track', await this.api.post(`/routines/${routineId}/tracks?resumableId=${id}`), this.song);
  }

  /** A request may fail at any time. Only what the server said yes to counts. */
  async #loop(step) {
    for (let round = 0; this.#isRunning; round++) {
      await step.call(this, round).catch(() => undefined);
      await sleep(150);
    }
  }

  async #upload(round) {
    const part = await this.#addSong();
    const extra = [
      undefined,
      ['Video', `/parts/${part.id}/videos`, this.video],
      undefined,
      ['Recording', `/routines/${part.routineId}/recordings`, this.song],
    ][round % 4];
    if (!extra) return;
    const { ok, body } = await this.api.send('post', extra[1]).attach('file', extra[2]);
    if (ok) this.#noteFile(extra[0], body, extra[2]);
  }

  async #addSong() {
    const routine = await this.api.newRoutine();
    const { ok, body: track } = await this.api.upload(routine, this.song);
    if (!ok) throw new Error('Not acknowledged');
    this.#noteFile('Track', track, this.song);
    // A job that a dead worker held takes a while to come back. Other people go on meanwhile.
    const once = (path, isDone) => waitUntil(() => this.api.get(path).then((item) => isDone(item) && item), 6000);
    const { peaksUrl } = await once(`/tracks/${track.id}`, (item) => item.peaksUrl);
    const { id } = await this.api.post(`/routines/${routine.id}/parts`, {
      trackId: track.id,
      startSeconds: 1,
      endSeconds: 5,
    });
    const written = this.#note({ table: 'Part', id, trackId: track.id, columns: { startSeconds: 1, endSeconds: 5 } });
    const part = await once(`/parts/${id}`, (item) => item.audioUrl);
    this.#urls.push(peaksUrl, `/api/v1/tracks/${track.id}/audio`, `/api/v1/tracks/${track.id}/slices/0`, part.audioUrl);
    await this.read(part.audioUrl);
    written.wasHeard = true;
    return part;
  }

  async #edit(round) {
    await this.api.patch(`/routines/${this.part.routineId}`, { subtitle: String(round) });
    this.lastEdit = round;
    this.writeCount++;
    const part = this.acknowledged.findLast(({ table }) => table === 'Part');
    const { id, title } = await this.api.post(`/parts/${part.id}/moves`, { title: `Move ${round}` });
    this.#note({ table: 'Move', id, columns: { title } });
  }

  #listen(round) {
    return this.read(this.#urls.at(-1 - (round % 4)));
  }

  get urls() {
    return this.#urls;
  }

  /** A reply that breaks off is an error that a client sees. One that arrives whole must be a whole file. */
  async read(url) {
    const reply = await fetch(this.installation.origin + url, {
      headers: { authorization: `Bearer ${this.api.token}` },
      signal: AbortSignal.timeout(5000),
    });
    if (!reply.ok) throw new Error(`${url} answered ${reply.status}`);
    const bytes = Buffer.from(await reply.arrayBuffer());
    this.filesRead++;
    if (!(url.endsWith('/peaks') ? isWholePeaks(bytes) : isWholeMp4(bytes)))
      this.halfFiles.push(`${url}, ${bytes.length} bytes`);
  }

  #noteFile(table, { id }, file) {
    this.#note({ table, id, columns: { sha256: hashOf(readFileSync(file)) } });
  }

  #note(write) {
    this.writeCount++;
    this.acknowledged.push(write);
    return write;
  }
}

function isWholePeaks(bytes) {
  return bytes.length > 24 && bytes.length === 24 + 2 * bytes.readUInt32LE(16) * bytes.readUInt32LE(20);
}

/** Its boxes fill it exactly, with the index before the sound. */
function isWholeMp4(bytes) {
  const names = [];
  let at = 0;
  for (; at + 8 <= bytes.length && bytes.readUInt32BE(at) >= 8; at += bytes.readUInt32BE(at))
    names.push(bytes.toString('latin1', at + 4, at + 8));
  return at === bytes.length && /moov.*mdat/.test(names.join());
}
