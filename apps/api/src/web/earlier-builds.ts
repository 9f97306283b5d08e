import { existsSync } from 'node:fs';
import { cp, mkdir, mkdtemp, readdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { FastifyRequest } from 'fastify';

const KEPT_BUILDS = 5;

/** The time of the build, in base 36, so that ids sort by age. */
const BUILD_ID = /^[\da-z]{1,20}$/;

/** Next.js sends the first with a page's requests, and expects the second with the replies. */
export const BUILD_HEADERS = { asked: 'x-deployment-id', served: 'x-nextjs-deployment-id' };

/**
 * A page that was opened before an upgrade goes on asking for the files of its own build. So each build is copied
 * aside when it is first served, and the last few are kept.
 */
export async function keepBuild(folder: string, id: string, webRoot: string): Promise<void> {
  if (existsSync(join(folder, id))) return;
  await mkdir(folder, { recursive: true });
  const draft = await mkdtemp(join(folder, '.draft-'));
  await cp(webRoot, draft, { recursive: true });
  await rename(draft, join(folder, id));

  const others = (await readdir(folder)).filter((name) => name !== id).sort();
  const kept = others.filter((name) => BUILD_ID.test(name)).slice(1 - KEPT_BUILDS);
  for (const name of others) if (!kept.includes(name)) await rm(join(folder, name), { recursive: true, force: true });
}

/** The build that the page which makes a request belongs to, if it says. */
export function buildAskedFor({ query, headers }: FastifyRequest): string | undefined {
  const id = (query as { dpl?: unknown } | undefined)?.dpl ?? headers[BUILD_HEADERS.asked];
  return typeof id === 'string' && BUILD_ID.test(id) ? id : undefined;
}
