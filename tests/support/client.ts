import { randomUUID } from 'node:crypto';
import supertest from 'supertest';
import { insertAccount, insertSession, PASSWORD } from './accounts.ts';
import { seedSong } from './seeded-songs.ts';
import { waitUntil } from './wait-until.ts';

export { PASSWORD };

export function newAccountFields() {
  return { name: 'Test dancer', email: `${randomUUID()}@example.org`, password: PASSWORD };
}

/** Requests as a script would make them. Paths that do not begin with `/api` are under `/api/v1`. */
export function clientFor({ origin }, token?) {
  const send = (method, path, body?) => {
    const request = supertest(origin)[method](path.startsWith('/api') ? path : `/api/v1${path}`);
    if (token) request.auth(token, { type: 'bearer' });
    return body === undefined ? request : request.send(body);
  };
  const bodyOf = async (request) => {
    const { ok, status, text, body } = await request;
    if (!ok) throw new Error(`${request.method} ${request.url} answered ${status}: ${text}`);
    return body;
  };

  const client = {
    token,
    send,
    get: (path) => bodyOf(send('get', path)),
    post: (path, body?) => bodyOf(send('post', path, body)),
    put: (path, body) => bodyOf(send('put', path, body)),
    patch: (path, body) => bodyOf(send('patch', path, body)),
    delete: (path) => bodyOf(send('delete', path)),
    bytes: (path) => bodyOf(send('get', path).responseType('blob')),
    upload: (routine, file, fileName?) => send('post', `/routines/${routine.id}/tracks`).attach('file', file, fileName),

    async settled(path) {
      const finished = () => client.get(path).then((item) => item.status !== 'processing' && item);
      return waitUntil(finished, 300_000);
    },
    newRoutine: (title = 'Test routine', fields = {}) => client.post('/routines', { title, ...fields }),
    async addTrack(routine, file, fileName?) {
      const { id } = await bodyOf(client.upload(routine, file, fileName));
      return client.settled(`/tracks/${id}`);
    },
    async addVideo(part, file, query = '') {
      const { id } = await bodyOf(send('post', `/parts/${part.id}/videos${query}`).attach('file', file));
      return client.settled(`/videos/${id}`);
    },
    /** `home` is the path of a routine or a troupe. */
    async addRecording(home, file, query = {}) {
      const { id } = await bodyOf(send('post', `${home}/recordings`).query(query).attach('file', file));
      return client.settled(`/recordings/${id}`);
    },
    async addPart(track, fields = {}) {
      const { id } = await client.post(`/routines/${track.routineId}/parts`, { trackId: track.id, ...fields });
      return client.settled(`/parts/${id}`);
    },
  };
  return client;
}

/** A new account, written straight to the database: hashing a password each time would be a tenth of the suite. */
export async function signUp(service, fields = {}) {
  const user = await insertAccount(service.db, { ...newAccountFields(), ...fields });
  const client = clientFor(service, await insertSession(service.db, user));
  async function addSong(routine, file) {
    const id = await seedSong(service, routine.id, file, async () => {
      const keeper = await signUp(service);
      const track = await keeper.addTrack(await keeper.newRoutine(), file);
      await keeper.settled(`/tracks/${track.id}/grid`);
      return track.id;
    });
    return client.get(`/tracks/${id}`);
  }
  return { ...client, user, addSong };
}

export const followEvents = (service, client, routine) =>
  followStream(service, client, `/routines/${routine.id}/events`);

/** Follows an event stream, collecting its events. */
export async function followStream({ origin }, { token }, path) {
  const stopping = new AbortController();
  const response = await fetch(`${origin}/api/v1${path}`, {
    headers: { authorization: `Bearer ${token}` },
    signal: stopping.signal,
  });
  const stream = { events: [], hasEnded: false, stop: () => stopping.abort() };
  (async () => {
    let text = '';
    for await (const chunk of response.body.pipeThrough(new TextDecoderStream())) {
      const lines = (text + chunk).split('\n');
      text = lines.pop();
      stream.events.push(...lines.filter((line) => line.startsWith('data: ')).map((line) => JSON.parse(line.slice(6))));
    }
  })()
    .catch(() => undefined)
    .then(() => Object.assign(stream, { hasEnded: true }));
  await waitUntil(() => stream.events.length > 0);
  return stream;
}
