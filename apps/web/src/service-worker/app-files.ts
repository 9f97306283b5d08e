import { APP_CACHE_PREFIX, type WorkerAnswer } from '../offline/worker-contract.ts';

declare const BUILD: { id: string; paths: string[] };

const KEPT_BUILDS = 3;
const AT_ONCE = 4;

/** Rejects unless every file of this build has arrived. Then the worker that was there before stays. */
export async function storeBuild(): Promise<void> {
  const cache = await caches.open(APP_CACHE_PREFIX + BUILD.id);
  const held = new Set((await cache.keys()).map(({ url }) => new URL(url).pathname));
  const missing = BUILD.paths.filter((path) => !held.has(path));
  async function storeNext(): Promise<void> {
    for (let path = missing.pop(); path; path = missing.pop()) {
      // At the address that pages use, the browser may have it already.
      const response = await fetch(`${path}?dpl=${BUILD.id}`);
      // The server may have been upgraded meanwhile, or a hotel's sign-in page may have answered.
      if (!response.ok || response.headers.get('x-nextjs-deployment-id') !== BUILD.id)
        throw new Error(`${path} is not this build's`);
      await cache.put(path, response);
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, storeNext));
}

/** A browser that is short of room may have cleared the app's files, and left the worker. */
export async function mendBuild(): Promise<WorkerAnswer> {
  const [{ status }] = await Promise.allSettled([storeBuild()]);
  return { buildId: BUILD.id, isStored: status === 'fulfilled' };
}

export async function dropOldBuilds(): Promise<void> {
  const others = (await caches.keys()).filter((name) => name.startsWith(APP_CACHE_PREFIX) && !name.endsWith(BUILD.id));
  for (const name of others.slice(0, 1 - KEPT_BUILDS)) await caches.delete(name);
}

/** Undefined at once for what is no file of the app. A request that names no build gets the newest. */
export function appFileFor({ url, headers, method }: Request): Promise<Response | undefined> | undefined {
  const { pathname, searchParams } = new URL(url);
  const id = searchParams.get('dpl') ?? headers.get('x-deployment-id');
  if (!id && !BUILD.paths.includes(pathname)) return undefined;
  const stored = caches.match(pathname, { cacheName: APP_CACHE_PREFIX + (id ?? BUILD.id), ignoreVary: true });
  // A new response takes the address that was asked for, which Next.js reads the query from.
  return stored.then((file) => file && new Response(method === 'HEAD' ? null : file.body, { headers: file.headers }));
}
