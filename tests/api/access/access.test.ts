import fc from 'fast-check';
import { beforeAll, expect, it, vi } from 'vitest';
import { freshService } from '../../support/service.ts';
import { EXPECTATIONS, FOREIGN_ID_EXCEPTIONS, THING_OF_FIELD } from './expectations.ts';
import { SEEDED, spoilersOf } from './odd-input.ts';
import { prepareRoutes } from './routes.ts';
import { newWorld, PEOPLE } from './world.ts';

const service = freshService();
let routes;
let template;
let uploads;
let statusOf;

beforeAll(async () => {
  ({ routes, template, uploads, statusOf } = await prepareRoutes(service));
});

/** What takes something away, or gives access, would spoil the world for whoever comes next. */
const SPOILS = /^DELETE|transfer|replace|accept|sign-out|reset-|members|^PATCH \/admin|^POST \/routines\/\{id\}\/parts/;

/** Nobody listens to what is uploaded here, so the worker is spared converting it. */
function skipConversions() {
  const add = service.queue.add.bind(service.queue);
  const isConversion = (name) => /^(track-(waveform|grid)|video|recording|(long-)?tape)$/.test(name);
  if (!vi.isMockFunction(service.queue.add))
    vi.spyOn(service.queue, 'add').mockImplementation(
      async (name, ...rest) => isConversion(name) || add(name, ...rest),
    );
}

/** A hash of every row. It waits for the worker, whose changes would be counted too. */
async function fingerprint() {
  await expect.poll(() => service.queue.countUnfinished()).toBe(0);
  const [{ hash }] = await service.db.$queryRaw`
    SELECT md5(string_agg(table_to_xml(quote_ident(tablename)::regclass, true, false, '')::text, '' ORDER BY tablename)) AS hash
    FROM pg_tables WHERE schemaname = 'public' AND tablename NOT IN ('Attempts', 'Heartbeat')`;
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
  skipConversions();
  let world = await newWorld(service, template);
  for (const route of routes) {
    for (const person of PEOPLE.filter((_, index) => route.statuses[index] === 'ok')) {
      expect.soft(await statusOf(route, world, person), `${route.name} as ${person}`).toBeLessThan(300);
      if (SPOILS.test(route.name)) world = await newWorld(service, template);
    }
  }
});

it("takes no id of another troupe's, in any field of any request", async () => {
  const [world, foreign] = [await newWorld(service, template), await newWorld(service, template)];
  const tried = [];
  for (const route of routes) {
    for (const { place, field } of route.fields.filter(
      ({ field }) => /(^id|\.id|Ids?)$/.test(field) && !route.path.includes('/me/players'),
    )) {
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

it('never answers odd input with a 500, on any route', async () => {
  skipConversions();
  let world = await newWorld(service, template);
  let count = 0;
  for (const [place, route] of routes.entries()) {
    const person = ['owner', ...PEOPLE].find((one) => route.statuses[PEOPLE.indexOf(one)] === 'ok') ?? 'visitor';
    for (const [index, spoiler] of spoilersOf(route, route.requestFor(world), uploads).entries()) {
      const { seed, numRuns } = SEEDED(1);
      for (const { what, change } of fc.sample(spoiler, { seed: seed * 1e5 + place * 100 + index, numRuns })) {
        const status = await statusOf(route, world, person, change);
        expect.soft(status, `${route.name} with ${what}`).toBeLessThan(500);
        if (status < 300 && SPOILS.test(route.name)) world = await newWorld(service, template);
        count++;
      }
    }
  }
  expect(count).toBeGreaterThan(500);
}, 900_000);
