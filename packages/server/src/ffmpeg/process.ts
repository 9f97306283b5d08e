import { spawn, spawnSync } from 'node:child_process';
import { constants, setPriority } from 'node:os';
import { pipeline } from 'node:stream/promises';

const KEPT_LOG_CHARACTERS = 8000;

export interface ToolRun {
  /** The path of ffmpeg or ffprobe. No shell is involved. */
  tool: string;
  args: string[];
  timeoutSeconds: number;
  signal?: AbortSignal;
  input?: AsyncIterable<Uint8Array>;
  /** It only gets the processor when nothing else wants it. */
  isBackground?: boolean;
}

/** The tool ran to its end and refused the work, as opposed to being killed or not being found. */
export class ToolRefusal extends Error {
  readonly log: string;

  constructor(tool: string, exitCode: number, log: string) {
    super(`${tool} exited with ${exitCode}: ${log.trim().split('\n').slice(-5).join(' | ')}`);
    this.log = log;
  }
}

/** ffmpeg catches SIGINT and SIGTERM, and then exits with this. */
const INTERRUPTED_EXIT_CODE = 255;

/** What `setpriv` and shells answer for a program that is missing, or is none. */
const NOT_RUN_EXIT_CODES = [126, 127];

const UNWRITTEN = /^Error (writing trailer|closing file).*/m;

let knownLeash: string[] | undefined;

/** A command that has Linux end a tool when this process is killed. A video's conversion would go on for hours. */
function leash(): string[] {
  const args = ['--pdeathsig', 'KILL'];
  knownLeash ??= spawnSync('setpriv', [...args, 'true']).status === 0 ? ['setpriv', ...args] : [];
  return knownLeash;
}

/** Yields what the tool writes and returns its log. Leaving the loop early ends the process. */
export async function* streamTool(run: ToolRun): AsyncGenerator<Buffer, string> {
  const { tool, args, timeoutSeconds, signal, input } = run;
  signal?.throwIfAborted();
  const [command = tool, ...rest] = [...leash(), tool, '-hide_banner', '-v', 'warning', ...args];
  const child = spawn(command, rest);
  if (run.isBackground) lowerPriority(child.pid);
  const closed = new Promise((resolve) => child.once('close', resolve));

  let failure: unknown;
  const end = (reason?: unknown) => {
    failure ??= reason;
    child.kill('SIGKILL');
  };
  const abort = () => end(signal?.reason);
  const timer = setTimeout(() => end(new Error(`${tool} took over ${timeoutSeconds} s`)), timeoutSeconds * 1000);
  signal?.addEventListener('abort', abort);
  child.once('error', end);

  let log = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    log = (log + text).slice(-KEPT_LOG_CHARACTERS);
  });

  async function* guardedInput() {
    try {
      yield* input ?? [];
    } catch (error) {
      // Without this the tool would take a failed input for a short one, and succeed.
      if (child.stdin.writable) end(error);
    }
  }
  // A tool that stops reading has its own reason, which its exit reports better than a broken pipe does.
  const fed = pipeline(guardedInput, child.stdin).catch(() => undefined);

  try {
    yield* child.stdout;
    await closed;
    if (failure) throw failure;
    if (child.exitCode === null || child.exitCode === INTERRUPTED_EXIT_CODE) throw new Error(`${tool} was stopped`);
    if (NOT_RUN_EXIT_CODES.includes(child.exitCode)) throw new Error(`${tool} could not be run: ${log.trim()}`);
    // ffmpeg 5 exits with 0 when only the end of its file could not be written, and may say much else afterwards.
    const unwritten = UNWRITTEN.exec(log) ?? (child.exitCode === 0 ? null : /No space left on device/.exec(log));
    if (unwritten) throw new Error(`${tool} could not write its file: ${unwritten[0]}`);
    if (child.exitCode !== 0) throw new ToolRefusal(tool, child.exitCode, log);
    return log;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
    end();
    await Promise.all([closed, fed]);
  }
}

export async function runTool(run: ToolRun): Promise<{ output: string; log: string }> {
  const stream = streamTool(run);
  const chunks: Buffer[] = [];
  for (;;) {
    const step = await stream.next();
    if (step.done) return { output: Buffer.concat(chunks).toString(), log: step.value };
    chunks.push(step.value);
  }
}

function lowerPriority(pid: number | undefined): void {
  try {
    if (pid) setPriority(pid, constants.priority.PRIORITY_LOW);
  } catch {
    // It has ended already, or the system does not allow it. Neither is a reason to fail.
  }
}
