import { once } from 'node:events';
import { createServer } from 'node:net';
import { type Config, errorCode, runTool, StartupError } from '@runthrough/server';

/** Tried before anything slow is started, so that the commonest mistake is reported at once. */
export async function assertPortIsFree(config: Config): Promise<void> {
  const server = createServer((socket) => socket.destroy()).listen(config.port, config.host);
  try {
    await once(server, 'listening');
  } catch (error) {
    throw explainListenError(error, config);
  }
  await once(server.close(), 'close');
}

export function explainListenError(error: unknown, { port, host }: Config): unknown {
  switch (errorCode(error)) {
    case 'EADDRINUSE':
      return new StartupError(`Port ${port} is taken by another program. Stop that one, or set PORT to a free port.`);
    case 'EACCES':
      return new StartupError(`This user may not listen on port ${port}. Set PORT to 1024 or above.`);
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return new StartupError(`The setting HOST is ${host}, which is not an address of this machine.`);
    default:
      return error;
  }
}

export async function assertToolsRun({ ffmpegPath, ffprobePath }: Config): Promise<void> {
  const assertRuns = (tool: string, setting: string) =>
    runTool({ tool, args: ['-version'], timeoutSeconds: 60 }).catch(() => {
      throw new StartupError(`${tool} could not be run. Install ffmpeg, or set ${setting} to where it is.`);
    });
  await assertRuns(ffmpegPath, 'FFMPEG_PATH');
  await assertRuns(ffprobePath, 'FFPROBE_PATH');
}
