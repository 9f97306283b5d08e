import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Called once for a run of tests or benchmarks. Returns the way to remove all that the run has left. */
export function openScratch() {
  const root = mkdtempSync(join(tmpdir(), 'runthrough-test-'));
  process.env.RUNTHROUGH_SCRATCH = root;
  return () => rmSync(root, { recursive: true, force: true });
}

export function scratchFolder() {
  return mkdtempSync(join(process.env.RUNTHROUGH_SCRATCH, 'case-'));
}
