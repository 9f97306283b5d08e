import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';

/** A new, empty folder that goes away with the test run. */
export function scratchFolder() {
  return mkdtempSync(join(inject('scratch'), 'case-'));
}
