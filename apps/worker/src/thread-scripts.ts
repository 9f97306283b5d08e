import { createRequire } from 'node:module';

/** The package that this ends up in says where each is: the worker's own, or the command's once all is bundled. */
export function threadScript(name: 'analysis' | 'placement' | 'stretch' | 'mixer'): string {
  return createRequire(import.meta.url).resolve(`#threads/${name}`);
}
