// The baseline for range requests: @fastify/static and nothing else.
import { createRequire } from 'node:module';

const require = createRequire(new URL('../../apps/api/package.json', import.meta.url));
const app = require('fastify')();
await app.register(require('@fastify/static'), { root: process.env.ROOT });
await app.listen({ host: '127.0.0.1', port: Number(process.env.PORT) });
console.log('Listening');
