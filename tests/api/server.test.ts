import { rm } from 'node:fs/promises';
import supertest from 'supertest';
import { expect, it } from 'vitest';
import { clientFor, signUp } from '../support/client.ts';
import { freshService, ownService } from '../support/service.ts';

const service = freshService();

it('describes every route with a summary, a reply and its errors', async () => {
  const { openapi, paths } = await clientFor(service).get('/api/docs/json');
  expect(openapi).toBe('3.1.0');
  for (const operation of Object.values(paths).flatMap(Object.values)) {
    expect(operation.summary).toBeTruthy();
    expect(Object.keys(operation.responses)).toEqual(
      expect.arrayContaining([expect.stringMatching(/^[23]0\d$/), 'default']),
    );
  }
  const upload = paths['/api/v1/routines/{id}/tracks'].post.requestBody.content['multipart/form-data'];
  expect(upload.schema.properties.file).toMatchObject({ type: 'string', format: 'binary' });
});

it('matches the committed OpenAPI document, which `npm run openapi` renews', async () => {
  const document = await clientFor(service).get('/api/docs/json');
  await expect(`${JSON.stringify(document, null, 2)}\n`).toMatchFileSnapshot('../../docs/openapi.json');
});

it('answers an unknown route or a malformed id with a problem, and an unknown page with a page', async () => {
  const api = await signUp(service);
  for (const path of ['/nothing', '/routines/not-an-id', '/routines/%00']) {
    await api
      .send('get', path)
      .expect(404)
      .expect('content-type', /^application\/problem\+json/);
  }
  await api
    .send('get', '/routines/%')
    .expect(400)
    .expect('content-type', /^application\/problem\+json/);
  await supertest(service.origin)
    .get('/nothing')
    .expect(404)
    .expect('content-type', /^text\/html/);
});

it('serves pages that may run only their own scripts, and caches only what is named by its content', async () => {
  const page = await supertest(service.origin).get('/routine?id=1').expect(200).expect('cache-control', 'no-cache');
  expect(page.headers['content-security-policy']).toMatch(/script-src 'self'(?![^;]*'unsafe-(inline|eval)')/);
  const [script] = page.text.match(/\/_next\/static\/[^"]+\.js/);
  await supertest(service.origin)
    .get(script)
    .expect(200)
    .expect('cache-control', /immutable/);
});

it('is healthy only while its file store works', async () => {
  const own = await ownService();
  await clientFor(own).send('get', '/health').expect(200);
  await rm(own.files.pathOf(''), { recursive: true });
  expect((await clientFor(own).send('get', '/health').expect(503)).body.detail).toBe('Not working: files.');
});
