import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from '../support/scratch.ts';

const ENSURE_FFMPEG = `const { ensureTool, FFMPEG } = await import('./scripts/setup/system-tools.js'); await ensureTool(FFMPEG);`;

/** Runs the set-up on a machine that has only these shell scripts for programs. */
function ensureFfmpegWith(programs) {
  const folder = scratchFolder();
  for (const [name, script] of Object.entries(programs))
    writeFileSync(join(folder, name), `#!/bin/sh\n${script}`, { mode: 0o755 });
  const run = () =>
    spawnSync(process.execPath, ['--input-type=module', '-e', ENSURE_FFMPEG], {
      env: { PATH: folder },
      encoding: 'utf8',
    });
  return { run, calls: () => readFileSync(join(folder, 'calls'), 'utf8') };
}

it('installs a missing ffmpeg with the package manager, saying how, and only once', () => {
  const machine = ensureFfmpegWith({
    sudo: '"$@"',
    'apt-get': 'echo "$*" >>"$PATH/calls"; [ "$1" = update ] || /bin/cp "$0" "$PATH/ffmpeg"',
  });
  expect(machine.run()).toMatchObject({ status: 0, stdout: expect.stringContaining('apt-get install -y ffmpeg') });
  expect(machine.run()).toMatchObject({ status: 0, stdout: '' });
  expect(machine.calls()).toBe('update\ninstall -y ffmpeg\n');
});

it('says what to do where there is no package manager', () => {
  expect(ensureFfmpegWith({}).run()).toMatchObject({ status: 1, stderr: expect.stringContaining('set FFMPEG_PATH') });
});
