import { chmodSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ffmpegPath, ffprobePath } from './media.ts';
import { scratchFolder } from './scratch.ts';

/**
 * The real ffmpeg behind a gate, for settings of a service. Runs whose arguments contain `pattern` can be held back
 * or made to fail, which lets a test look at a state that would otherwise pass in a moment.
 */
export function gatedFfmpeg(pattern) {
  const folder = scratchFolder();
  const [script, hold, held, fail] = ['ffmpeg', 'hold', 'held', 'fail'].map((name) => join(folder, name));
  writeFileSync(
    script,
    `#!/bin/sh
case "$*" in *"${pattern}"*)
  while [ -e '${hold}' ]; do : >'${held}'; sleep 0.1 >/dev/null 2>&1; done
esac
if [ -e '${fail}' ]; then
  { read -r failing; read -r message; } <'${fail}'
  case "$*" in *"$failing"*) echo "$message" >&2; exit 1; esac
fi
exec '${ffmpegPath}' "$@"
`,
  );
  chmodSync(script, 0o755);
  return {
    settings: { FFMPEG_PATH: script, FFPROBE_PATH: ffprobePath },
    hold: () => writeFileSync(hold, ''),
    isHolding: () => existsSync(held),
    fail(message = 'Cannot allocate memory', failing = pattern) {
      writeFileSync(fail, `${failing}\n${message}\n`);
      rmSync(hold, { force: true });
    },
    open: () => [hold, fail].map((file) => rmSync(file, { force: true })),
  };
}

export const ENCODING = '-c:a aac';
export const CUTTING = '-c:a copy';
