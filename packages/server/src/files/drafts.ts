import { randomUUID } from 'node:crypto';
import { mkdir, rm, utimes } from 'node:fs/promises';
import { join } from 'node:path';

/** Files that are still being written. Each process has a folder in it. */
export const DRAFT_FOLDER = 'drafts';

const TOUCH_EVERY_MS = 5000;

/** A folder that has not been touched for this long was left by a crash. */
export const ABANDONED_DRAFTS_MS = 30_000;

/** This process's drafts. It keeps touching their folder, which tells the others that it is alive. */
export class Drafts {
  readonly name = randomUUID();
  readonly #folder: string;
  readonly #touching: NodeJS.Timeout;

  constructor(storeRoot: string) {
    this.#folder = join(storeRoot, DRAFT_FOLDER, this.name);
    // There is no folder until the first draft.
    const touch = () => utimes(this.#folder, new Date(), new Date()).catch(() => undefined);
    this.#touching = setInterval(touch, TOUCH_EVERY_MS).unref();
  }

  async use<Result>(work: (draftPath: string) => Promise<Result>): Promise<Result> {
    await mkdir(this.#folder, { recursive: true });
    const draftPath = join(this.#folder, randomUUID());
    try {
      return await work(draftPath);
    } finally {
      await rm(draftPath, { force: true });
    }
  }

  async close(): Promise<void> {
    clearInterval(this.#touching);
    await rm(this.#folder, { recursive: true, force: true });
  }
}
