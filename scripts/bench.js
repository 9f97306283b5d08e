import { prepareProject } from './setup/project.js';
import { run } from './setup/run.js';
import { CHROMIUM, ensureTool, FFMPEG } from './setup/system-tools.js';

await ensureTool(FFMPEG);
await ensureTool(CHROMIUM);
prepareProject();
run(['node_modules/.bin/tsx', '--conditions=source', 'bench/run.ts', ...process.argv.slice(2)]);
