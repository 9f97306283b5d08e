import { readFile } from 'node:fs/promises';
import { signUp } from '../../support/client.ts';
import { makeFile, noiseFile } from '../../support/media.ts';
import { PLAIN_H264, quarters } from '../../support/videos.ts';
import { EXPECTATIONS } from './expectations.ts';

/** Every route in the OpenAPI document with a good request for it, and the rows and files that a world is made from. */
export async function prepareRoutes(service) {
  const api = await signUp(service);
  const song = await noiseFile(1);
  const part = await api.addPart(await api.addTrack(await api.newRoutine(), song));
  const video = await makeFile('video.mp4', quarters(0.2), PLAIN_H264);
  await api.addVideo(part, video);
  await api.addRecording(`/routines/${part.routineId}`, song);
  const template = {};
  for (const table of ['part', 'track', 'video', 'recording']) template[table] = await service.db[table].findFirst();
  const uploads = {
    song: await readFile(song),
    video: await readFile(video),
    zip: await api.bytes(`/routines/${(await api.newRoutine()).id}/export`),
  };

  const { paths, components } = await api.get('/api/docs/json');
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => {
      const name = `${method.toUpperCase()} ${path.replace('/api/v1', '')}`;
      const [statuses, requestFor = () => ({})] = EXPECTATIONS[name] ?? [];
      return {
        name,
        method: method.toUpperCase(),
        path,
        fields: fieldsOf(operation, components),
        statuses,
        requestFor,
      };
    }),
  );

  /** Only the link holder has the link's token. Everybody else tries a wrong one. */
  async function statusOf({ method, path, requestFor }, world, person, change = (request) => request) {
    const { id, body, query = {}, file, token, headers, index = '0' } = change(requestFor(world));
    const thingOf = (kind) => kind.replace(/-(\w)/, (_, letter) => letter.toUpperCase()).slice(0, -1);
    const url = path
      .replace(/([\w-]+)\/\{id\}/, (_, kind) => `${kind}/${id ?? world.ids[thingOf(kind)]}`)
      .replace('{token}', token ?? (person === 'link holder' ? world.tokens.share : '0'.repeat(48)))
      .replace('{userId}', world.ids.bystander)
      .replace('{partId}', world.ids.part)
      .replace('{index}', index);
    if (/\/undefined|\{/.test(url)) throw new Error(`The world has nothing for ${url}`);

    const form = new FormData();
    if (file) form.append('file', new Blob([uploads[file] ?? file]), 'file');
    const session = world.sessions[person];
    const response = await fetch(`${service.origin}${url}?${new URLSearchParams(query)}`, {
      method,
      redirect: 'manual',
      body: file ? form : JSON.stringify(body),
      headers: {
        ...(session && { authorization: `Bearer ${session.token}` }),
        ...(body !== undefined && !file && { 'content-type': 'application/json' }),
        ...headers,
      },
    });
    await response.body?.cancel();
    return response.status;
  }
  return { routes, template, uploads, statusOf };
}

/** The fields of a request at every depth, as paths such as `moves.typeId`, each with its schema. */
function fieldsOf({ parameters = [], requestBody }, { schemas }) {
  function walk(given, prefix) {
    const schema = given.$ref ? schemas[given.$ref.split('/').at(-1)] : given;
    const inner = [schema.items, schema.anyOf, schema.oneOf].flat().filter(Boolean);
    const own = Object.entries(schema.properties ?? {}).flatMap(([name, field]) => [
      { place: 'body', field: prefix + name, schema: field },
      ...walk(field, `${prefix}${name}.`),
    ]);
    return [...own, ...inner.flatMap((one) => walk(one, prefix))];
  }
  const inQuery = parameters.filter((parameter) => parameter.in === 'query');
  return [
    ...walk(requestBody?.content['application/json']?.schema ?? {}, ''),
    ...inQuery.map(({ name, schema }) => ({ place: 'query', field: name, schema })),
  ];
}
