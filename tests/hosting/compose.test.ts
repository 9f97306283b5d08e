// No Docker engine is needed: the compose file's commands and settings are run as plain processes.
import { copyFileSync, cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { validate } from 'dockerfile-utils';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { parse } from 'yaml';
import { freePort } from '../../apps/cli/src/database/embedded-postgres.ts';
import { pendingAfter } from '../../apps/cli/src/database/migrate.ts';
import { withConnection } from '../../apps/cli/src/database/open-database.ts';
import { findOnPath } from '../../scripts/setup/system-tools.js';
import { clientFor, followEvents, newAccountFields } from '../support/client.ts';
import { noiseFile, saveFile } from '../support/media.ts';
import { RUNTHROUGH, runToEnd, startProcess } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';
import { tusClient } from '../support/tus.ts';
import { startPostgres, startRedis } from './servers.ts';

const PASSWORD = 'a p@ss/word:%20';
const METRICS_TOKEN = 'metrics-token-for-the-test';

/** What Compose itself makes of the file, with these lines as its `.env`. */
function composeConfig(...lines) {
  const cwd = scratchFolder();
  copyFileSync('docker-compose.yml', join(cwd, 'docker-compose.yml'));
  cpSync('docker', join(cwd, 'docker'), { recursive: true });
  writeFileSync(join(cwd, '.env'), lines.join('\n'));
  const compose = findOnPath('docker-compose') ? ['docker-compose'] : ['docker', 'compose'];
  return runToEnd([...compose, '--profile', 'https', 'config'], {}, { cwd });
}

const running = [];
let services;
let stack;

beforeAll(async () => {
  const { output } = await composeConfig(
    `POSTGRES_PASSWORD=${PASSWORD}`,
    'SIGN_INS_PER_MINUTE=6',
    'LOG_LEVEL=debug',
    'BACKUP_SCHEDULE=@yearly',
    `METRICS_TOKEN=${METRICS_TOKEN}`,
  );
  ({ services } = parse(output, { version: '1.1' }));
  const [postgres, redis] = [
    await startPostgres(services.postgres.environment),
    await startRedis(services.redis.command),
  ];
  running.push(postgres, redis);

  // A container's names and volumes become ports and folders here.
  const folders = { DATA_DIR: scratchFolder(), BACKUP_DIR: scratchFolder() };
  const settingsOf = async ({ environment }) => ({
    ...environment,
    ...folders,
    DATABASE_URL: environment.DATABASE_URL.replace('@postgres:5432', `@127.0.0.1:${postgres.port}`),
    REDIS_URL: environment.REDIS_URL.replace('redis:6379', `127.0.0.1:${redis.port}`),
    HOST: '127.0.0.1',
    PORT: String(await freePort()),
  });
  const roles = ['api', 'api', 'worker', 'worker'];
  const settings = await Promise.all(roles.map((role) => settingsOf(services[role])));
  const processes = roles.map((role, index) => {
    const run = startProcess([...RUNTHROUGH, ...services[role].command], settings[index]);
    return Object.assign(run, { env: settings[index], origin: `http://127.0.0.1:${settings[index].PORT}` });
  });
  running.push(...processes);
  await Promise.all(processes.map((run, index) => run.says(index < 2 ? '#invite=' : 'The worker is ready')));

  const inviteToken = processes[0].output.match(/#invite=(\S+)/)[1];
  const account = newAccountFields();
  const { token } = await clientFor(processes[1]).post('/api/auth/sign-up/email', { ...account, inviteToken });
  const apis = processes.slice(0, 2);
  stack = {
    apis,
    workers: processes.slice(2),
    postgres,
    redis,
    account,
    clients: apis.map((api) => clientFor(api, token)),
  };
});

afterAll(async () => {
  for (const run of running.reverse()) await run.signal('SIGINT');
});

it('has no default secret, publishes no database port, checks every service, and runs as an ordinary user', async () => {
  expect(await composeConfig()).toMatchObject({
    exitCode: 1,
    output: expect.stringContaining('Set POSTGRES_PASSWORD'),
  });
  expect(Object.keys(services).filter((name) => services[name].ports)).toEqual(['api', 'caddy']);
  expect(Object.keys(services).filter((name) => !services[name].healthcheck)).toEqual([]);

  const dockerfile = readFileSync('docker/Dockerfile', 'utf8');
  expect(validate(dockerfile)).toEqual([]);
  expect(dockerfile.split(/^FROM /m).at(-1)).toMatch(/^USER node$/m);
});

it('migrates once and backs up once when all start together, and passes the health checks and the doctor', async () => {
  const [{ env }] = stack.apis;
  const url = env.DATABASE_URL.replace('@', `:${encodeURIComponent(PASSWORD)}@`);
  const { rows } = await withConnection(url, (client) => client.query('SELECT migration_name FROM _prisma_migrations'));
  expect(rows.map((row) => row.migration_name).sort()).toEqual(await pendingAfter([]));

  for (const role of ['api', 'worker']) {
    const [, , ...args] = services[role].healthcheck.test;
    expect(await runToEnd([...RUNTHROUGH, ...args], env)).toMatchObject({ exitCode: 0 });
  }
  expect(await stack.clients[0].get('/health')).toMatchObject({ status: 'ok', checks: { workers: { count: 2 } } });
  const { exitCode, output } = await runToEnd([...RUNTHROUGH, 'doctor'], env);
  expect([exitCode, output]).toEqual([0, expect.not.stringMatching(/^(warning|problem)/m)]);
  expect(readdirSync(env.BACKUP_DIR)).toHaveLength(1);
});

it('shares sessions, live events, uploads and the work between all processes', async () => {
  const [[one, other], { apis, workers }] = [stack.clients, stack];
  const routine = await one.newRoutine();
  const stream = await followEvents(apis[1], other, routine);
  const song = readFileSync(await noiseFile(3));
  const [here, there] = apis.map((api) => tusClient(api, one));
  const id = await here.begin(song.length, { filename: 'song.wav', routineId: routine.id });
  await here.send(id, 0, song.subarray(0, 1000));
  await there.send(id, await there.offsetOf(id), song.subarray(1000));
  const track = await one.settled(`/tracks/${(await one.post(`/routines/${routine.id}/tracks?resumableId=${id}`)).id}`);
  expect(stream.events.map(({ type }) => type)).toEqual(expect.arrayContaining(['track-progress']));

  await Promise.all(Array.from({ length: 12 }, (_, index) => other.addPart(track, { startSeconds: index / 10 })));
  for (const { output } of workers) expect(output).toContain('A job is done');
  const heard = stream.events.length;
  await one.patch(`/routines/${routine.id}`, { title: 'Renamed' });
  await expect.poll(() => stream.events.length).toBeGreaterThan(heard);
  stream.stop();
});

it('counts sign-ins across both apis, and ends a session on both', async () => {
  const { apis, account } = stack;
  const replies = [];
  for (let count = 0; count < 7; count++)
    replies.push(await clientFor(apis[count % 2]).send('post', '/api/auth/sign-in/email', account));
  expect(replies.map(({ status }) => status)).toEqual([200, 200, 200, 200, 200, 200, 429]);

  const cookie = replies[0].headers['set-cookie'][0].split(';')[0];
  await clientFor(apis[1]).send('get', '/me').set('cookie', cookie).expect(200);
  await clientFor(apis[1]).send('post', '/api/auth/sign-out').set('cookie', cookie).expect(200);
  await clientFor(apis[0]).send('get', '/me').set('cookie', cookie).expect(401);
});

it("works through the compose file's Caddy, in front of both apis", async () => {
  const origin = `http://127.0.0.1:${await freePort()}`;
  // On loopback alone, and without the admin port.
  const site = readFileSync('docker/Caddyfile', 'utf8');
  const caddyfile = await saveFile('Caddyfile', `{\nadmin off\ndefault_bind 127.0.0.1\n}\n${site}`);
  const UPSTREAMS = stack.apis.map((api) => new URL(api.origin).host).join(' ');
  const caddy = startProcess(['caddy', 'run', '--config', caddyfile], {
    PUBLIC_URL: origin,
    UPSTREAMS,
    HOME: scratchFolder(),
  });
  running.push(caddy);
  await caddy.says('serving initial configuration');

  const api = clientFor({ origin }, stack.clients[0].token);
  const routine = await api.newRoutine();
  const stream = await followEvents({ origin }, api, routine);
  const part = await api.addPart(await api.addTrack(routine, await noiseFile(3)));
  await api.send('get', part.audioUrl).set('range', 'bytes=0-1').expect(206);
  expect(stream.events.length).toBeGreaterThan(2);
  stream.stop();
});

it('gives metrics for the token, reports what is down, and logs request ids and no secret', async () => {
  const { apis, workers, redis, postgres, clients, account } = stack;
  const metrics = (token) => fetch(`${apis[0].origin}/metrics`, { headers: { authorization: `Bearer ${token}` } });
  expect((await metrics('wrong')).status).toBe(401);
  const text = await (await metrics(METRICS_TOKEN)).text();
  expect(text).toMatch(/^runthrough_workers 2$/m);
  expect(text).toMatch(
    /^runthrough_request_seconds_count\{method="GET",route="\/api\/v1\/tracks\/:id",status="200"\} \d+$/m,
  );
  expect(text).toMatch(/^runthrough_last_backup_timestamp_seconds \d/m);
  const share = await clients[0].post(`/routines/${(await clients[0].newRoutine()).id}/shares`, {});
  await clientFor(apis[0]).get(`/shared/${share.token}`);

  for (const worker of workers) expect(await worker.signal('SIGTERM')).toBe(0);
  expect(await clients[0].get('/health')).toMatchObject({ status: 'degraded', checks: { workers: { count: 0 } } });
  expect(await runToEnd([...RUNTHROUGH, 'health', 'worker'], apis[0].env)).toMatchObject({ exitCode: 1 });
  await redis.signal('SIGINT');
  expect((await clients[0].send('get', '/health').expect(503)).body).toMatchObject({
    checks: { queue: { status: 'failed' }, database: { status: 'ok' } },
  });
  await postgres.signal('SIGINT');
  const { body, headers } = await clients[0].send('get', '/me').expect(503);
  expect(body.requestId).toBe(headers['x-request-id']);

  const logs = () => [...apis, ...workers].flatMap(({ output }) => output.match(/^\{.*\}$/gm));
  const levelsOfRequest = () =>
    logs()
      .map((line) => JSON.parse(line))
      .flatMap(({ requestId, level }) => (requestId === body.requestId ? [level] : []));
  await expect.poll(levelsOfRequest).toContain('error');
  for (const secret of [PASSWORD, METRICS_TOKEN, account.password, clients[0].token, share.token])
    expect(logs().filter((line) => line.includes(secret))).toEqual([]);
});
