import { readFile } from 'node:fs/promises';
import { beforeAll, expect, it, vi } from 'vitest';
import { signUp } from '../../support/client.ts';
import { makeFile, noiseFile } from '../../support/media.ts';
import { freshService } from '../../support/service.ts';
import { PLAIN_H264, quarters } from '../../support/videos.ts';
import { EXPECTATIONS, FOREIGN_ID_EXCEPTIONS, THING_OF_FIELD } from './expectations.ts';
import { newWorld, PEOPLE } from './world.ts';

const service = freshService();
let routes;
let template;
let uploads;

beforeAll(async () => {
  const api = await signUp(service);
  const song = await noiseFile(1);
  const part = await api.addPart(await api.addTrack(await api.newRoutine(), song));
  const video = await makeFile('video.mp4', quarters(0.2), PLAIN_H264);
  await api.addVideo(part, video);
  await api.addRecording(`/routines/${part.routineId}`, song);
  const { db } = service;
  template = {
    part: await db.part.findFirst(),
    track: await db.track.findFirst(),
    video: await db.video.findFirst(),
    recording: await db.recording.findFirst(),
  };
  uploads = {
    song: await readFile(song),
    video: await readFile(video),
    zip: await api.bytes(`/routines/${(await api.newRoutine()).id}/export`),
  };
  expect(part.status).toBe('ready');

  const { paths, components } = await api.get('/api/docs/json');
  routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => {
      const name = `${method.toUpperCase()} ${path.replace('/api/v1', '')}`;
      const [statuses, requestFor = () => ({})] = EXPECTATIONS[name] ?? [];
      return {
        name,
        method: method.toUpperCase(),
        path,
        idFields: idFieldsOf(operation, components),
        statuses,
        requestFor,
      };
    }),
  );
});

/** Only the link holder has the link's token. Everybody else tries a wrong one. */
async function statusOf({ method, path, requestFor }, world, person, change = (request) => request) {
  const { id, body, query = {}, file, token, headers } = change(requestFor(world));
  const thingOf = (kind) => kind.replace(/-(\w)/, (_, letter) => letter.toUpperCase()).slice(0, -1);
  const url = path
    .replace(/([\w-]+)\/\{id\}/, (_, kind) => `${kind}/${id ?? world.ids[thingOf(kind)]}`)
    .replace('{token}', token ?? (person === 'link holder' ? world.tokens.share : '0'.repeat(48)))
    .replace('{userId}', world.ids.bystander)
    .replace('{partId}', world.ids.part)
    .replace('{index}', '0');
  expect(url).not.toMatch(/undefined|\{/);

  const form = new FormData();
  if (file) form.append('file', new Blob([uploads[file]]), 'file');
  const session = world.sessions[person];
  const response = await fetch(`${service.origin}${url}?${new URLSearchParams(query)}`, {
    method,
    redirect: 'manual',
    body: file ? form : JSON.stringify(body),
    headers: {
      ...headers,
      ...(session && { authorization: `Bearer ${session.token}` }),
      ...(body && { 'content-type': 'application/json' }),
    },
  });
  await response.body?.cancel();
  return response.status;
}

/** A hash of every row. It waits for the worker, whose changes would be counted too. */
async function fingerprint() {
  await expect.poll(() => service.queue.countUnfinished()).toBe(0);
  const [{ hash }] = await service.db.$queryRaw`SELECT md5(schema_to_xml('public', true, false, '')::text) AS hash`;
  return hash;
}

it('has an expectation for every route, and none for a route that is gone', () => {
  expect(routes.map(({ name }) => name).sort()).toEqual(Object.keys(EXPECTATIONS).sort());
});

it('refuses everybody who may not, as if it did not exist where they may not see it, and changes nothing', async () => {
  const world = await newWorld(service, template);
  // Some routes first make sure that the caller has a troupe of their own.
  for (const person of PEOPLE)
    await statusOf(
      routes.find(({ name }) => name === 'GET /me'),
      world,
      person,
    );
  const before = await fingerprint();
  for (const route of routes) {
    for (const [index, expected] of route.statuses.entries()) {
      if (expected !== 'ok')
        expect.soft(await statusOf(route, world, PEOPLE[index]), `${route.name} as ${PEOPLE[index]}`).toBe(expected);
    }
  }
  expect(await fingerprint()).toBe(before);
});

it('hides all of a draft from dancers', async () => {
  const world = await newWorld(service, template, { isDraft: true });
  const inRoutine = routes.filter(({ name }) =>
    / \/(routines|tracks|parts|moves|markers|videos|recordings|tapes|loops|comments|assignments|shares)\/\{id\}/.test(
      name,
    ),
  );
  expect(inRoutine.length).toBeGreaterThan(50);
  for (const route of inRoutine) expect.soft(await statusOf(route, world, 'dancer'), route.name).toBe(404);
});

it('lets everybody else in', async () => {
  // Nobody listens to what is uploaded here, so the worker is spared converting it.
  const add = service.queue.add.bind(service.queue);
  const isConversion = (name) => ['track-waveform', 'track-grid', 'video', 'recording', 'tape'].includes(name);
  vi.spyOn(service.queue, 'add').mockImplementation(async (name, ...rest) => isConversion(name) || add(name, ...rest));
  let world = await newWorld(service, template);
  for (const route of routes) {
    // What takes something away, or gives access, would spoil the world for whoever comes next.
    const spoils =
      /^DELETE|transfer|replace|accept|sign-out|reset-|members|^PATCH \/admin|^POST \/routines\/\{id\}\/parts/.test(
        route.name,
      );
    for (const person of PEOPLE.filter((_, index) => route.statuses[index] === 'ok')) {
      expect.soft(await statusOf(route, world, person), `${route.name} as ${person}`).toBeLessThan(300);
      if (spoils) world = await newWorld(service, template);
    }
  }
});

/** The fields of a request that hold ids, as paths such as `moves.typeId`. */
function idFieldsOf({ parameters = [], requestBody }, { schemas }) {
  const walk = (schema, prefix) =>
    Object.entries((schema.items ?? schema).properties ?? {}).flatMap(([name, inner]) =>
      /(^id|Ids?)$/.test(name) ? [prefix + name] : walk(inner, `${prefix}${name}.`),
    );
  const { schema = {} } = requestBody?.content['application/json'] ?? {};
  const inQuery = parameters.filter((parameter) => parameter.in === 'query' && /Ids?$/.test(parameter.name));
  return [
    ...walk(schema.$ref ? schemas[schema.$ref.split('/').at(-1)] : schema, '').map((field) => ({
      place: 'body',
      field,
    })),
    ...inQuery.map(({ name }) => ({ place: 'query', field: name })),
  ];
}

it("takes no id of another troupe's, in any field of any request", async () => {
  const [world, foreign] = [await newWorld(service, template), await newWorld(service, template)];
  const tried = [];
  for (const route of routes) {
    for (const { place, field } of route.idFields) {
      const [name, list] = field.split('.').reverse();
      const foreignId = foreign.ids[name === 'id' ? route.path.match(/(move|comment)s/)[1] : THING_OF_FIELD[name]];
      expect(foreignId, `what ${field} names`).toBeDefined();
      const given = { [name]: name.endsWith('s') ? [foreignId] : foreignId };
      const change = (request) => ({
        ...request,
        token: world.tokens.share,
        [place]: list ? { [list]: [{ ...request[place][list][0], ...given }] } : { ...request[place], ...given },
      });
      const key = `${route.name} ${field}`;
      tried.push(key);
      expect.soft(await statusOf(route, world, 'owner', change), key).toBe(FOREIGN_ID_EXCEPTIONS[key] ?? 404);
    }
  }
  expect(tried).toEqual(expect.arrayContaining(Object.keys(FOREIGN_ID_EXCEPTIONS)));
});

it("does not open another routine's media with a link", async () => {
  const [world, foreign] = [await newWorld(service, template), await newWorld(service, template)];
  const media = routes.filter(({ path }) => /\{token\}.*\{id\}/.test(path));
  expect(media).toHaveLength(9);
  for (const route of media) {
    const status = await statusOf(route, foreign, 'visitor', (request) => ({ ...request, token: world.tokens.share }));
    expect.soft(status, route.name).toBe(404);
  }
});
